"""A file to translate as a stream of tasks, whose results, joined, are the translated file."""

import json
import re
from collections.abc import Iterator

from app.batches import Task, Worker, blocks
from app.reading import Source
from app.results import TranslatedLine
from app.subtitles import read_subtitles, speeches, spoken_text, translate_cue

_KINDS = {".srt": "srt", ".html": "html", ".htm": "html"}
_CHARSET = re.compile(r"""(<meta\s[^<>]*?\bcharset\s*=\s*["']?)(?!utf-8\b)[\w-]+""", re.IGNORECASE)
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
"""JSON allows these inside a string, but some readers of JSON Lines end a line at them."""


def document_tasks(source: Source, format: str | None, in_blocks: bool = False) -> Iterator[Task[str]]:
    """With no format, or with `jsonl`, the file's ending tells what it holds."""
    records = format == "jsonl"
    kind = format if format and not records else _KINDS.get(source.path.suffix.lower() if source.path else "")
    if kind == "srt":
        for spoken, lines in read_subtitles(source.lines(), source.name):
            actions = (_cue_records, _nothing) if records else (translate_cue, _copy)
            yield Task(actions[not spoken], "\n".join(lines), len(lines))
    elif kind == "html":
        lines = list(source.lines())
        yield Task(_page_records if records else _page, "".join(line + "\n" for line in lines), len(lines))
    else:
        runs = blocks(source.lines()) if in_blocks and source.is_stored() else ([line] for line in source.lines())
        yield from (Task(_line_records if records else _lines, "\n".join(run), len(run)) for run in runs)


def json_line(data: object) -> str:
    return json.dumps(data, ensure_ascii=False).translate(_LINE_BREAKS) + "\n"


def _record(line: TranslatedLine) -> str:
    return json_line(
        {"source": line.source, "translation": line.translation, "status": line.status, "unknown": line.unknown}
    )


def _lines(worker: Worker, block: str) -> str:
    return "".join(line.translation + "\n" for line in worker.translate_block(block))


def _line_records(worker: Worker, block: str) -> str:
    return "".join(map(_record, worker.translate_block(block)))


def _copy(worker: Worker, text: str) -> str:
    return text + "\n"


def _nothing(worker: Worker, text: str) -> str:
    return ""


def _cue_records(worker: Worker, cue: str) -> str:
    return "".join(_record(worker.translate(spoken_text(speech))) for speech in speeches(cue))


def _page(worker: Worker, markup: str) -> str:
    """The result is written as UTF-8, whatever the page said of itself."""
    from app.html import translate_html

    return _CHARSET.sub(r"\1utf-8", translate_html(markup, worker.translate, worker.engine.generator))


def _page_records(worker: Worker, markup: str) -> str:
    from app.html import translate_html

    records = []

    def translate(text: str) -> TranslatedLine:
        line = worker.translate(text)
        records.append(_record(line))
        return line

    translate_html(markup, translate, worker.engine.generator)
    return "".join(records)
