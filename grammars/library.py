"""The data files in use: the built-in ones, and the packs that are laid over them."""

import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path

from grammars.errors import TeulError
from grammars.rows import Row, parse_rows, read_text

BUILT_IN = Path(__file__).parent
PACK_FORMAT = 1
MANIFEST = "pack.toml"


def read_manifest(pack: Path) -> dict[str, object]:
    """A pack's `pack.toml`. A folder without one is a pack of format 1."""
    if not pack.is_dir():
        raise TeulError(f"{pack}: a pack must be a folder")
    path = pack / MANIFEST
    try:
        manifest = tomllib.loads(read_text(path)) if path.exists() else {}
    except tomllib.TOMLDecodeError as error:
        raise TeulError(f"{path}: {error}") from None
    version = manifest.setdefault("format", 1)
    if version != PACK_FORMAT:
        raise TeulError(f"{path}: pack format {version!r} is unknown; this release reads format {PACK_FORMAT}")
    return manifest


def display_name(path: Path) -> str:
    return str(path.relative_to(BUILT_IN.parent)) if path.is_relative_to(BUILT_IN) else str(path)


class Library:
    """Finds data files. The last pack comes first, and the built-in files come last."""

    def __init__(self, packs: Iterable[Path | str] = ()) -> None:
        self.packs = [Path(pack) for pack in packs]
        self.thorough = bool(self.packs)
        """Whether a loader must find every mistake at once. If not, it may leave a row until it is needed."""
        for pack in self.packs:
            read_manifest(pack)

    def files(self, pattern: str) -> list[Path]:
        return [path for root in (*reversed(self.packs), BUILT_IN) for path in sorted(root.glob(pattern))]

    def rows(self, pattern: str) -> Iterator[Row]:
        for path in self.files(pattern):
            yield from parse_rows(read_text(path), display_name(path))

    def table(self, pattern: str) -> dict[str, str]:
        """A file of `key | value` rows. Several keys may share a row, separated by spaces."""
        found: dict[str, str] = {}
        for row in self.rows(pattern):
            keys, value = row.fields(2)
            for key in keys.split():
                found.setdefault(key, value)
        return found
