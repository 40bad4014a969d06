"""A batch on a Dask cluster. Packs and the glossary travel with it, so the machines need no shared disk."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Any

from app.batches import CHUNKS_A_WORKER, Settings, T, Task, Worker, in_order, run_chunk
from grammars.errors import TeulError
from grammars.library import BUILT_IN

_CONNECT_SECONDS = 10
_LEAST_WORKERS = 4
"""A cluster that grows on demand must be shown some demand."""
_DATA = (".lex", ".txt", ".toml", ".sync", ".npz")
_ONE_AT_A_TIME = Lock()
"""Dask runs tasks in threads, which would each load an engine and gain no speed."""


@dataclass(frozen=True)
class _Parcel:
    """Settings whose paths are keys of `files`."""

    settings: Settings
    built_in: str
    digest: str
    files: dict[Path, bytes] = field(compare=False)


def run_on_cluster(settings: Settings, tasks: Iterable[Task[T]], address: str) -> Iterator[tuple[int, T]]:
    try:
        import distributed
    except ImportError:
        raise TeulError("--scheduler needs Dask: run `pip install '.[cluster]'` in Teul's folder") from None
    settings.load()  # a mistake in a pack is reported here, under the file's own name
    dask: Any = distributed
    try:
        dask.comm.get_address_host_port(address)  # a client with a malformed address hangs as it closes
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise TeulError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        parcel = client.submit(_keep, _pack(settings), pure=False)  # unlike scattered data, it outlives a worker
        window = CHUNKS_A_WORKER * max(sum(client.nthreads().values()), _LEAST_WORKERS)
        try:
            yield from in_order(tasks, lambda chunk: client.submit(_run, parcel, _Sealed(chunk), pure=False), window)
        except (dask.KilledWorker, dask.CancelledError, ImportError) as error:
            raise TeulError(f"the cluster at {address} failed; is Teul installed on each worker? {error}") from None


@dataclass
class _Sealed:
    """Dask looks inside lists and tuples for tasks of its own, and leaves other objects alone."""

    chunk: list[Task[Any]]


def _data_files(root: Path) -> dict[Path, bytes]:
    found = (path for path in sorted(root.rglob("*")) if path.suffix in _DATA and path.is_file())
    return {path.relative_to(root): path.read_bytes() for path in found}


def _digest(files: dict[Path, bytes]) -> str:
    digest = hashlib.sha256()
    for path, content in files.items():
        digest.update(f"{path.as_posix()} {len(content)}\n".encode() + content)
    return digest.hexdigest()


def _pack(settings: Settings) -> _Parcel:
    packs = tuple(Path(f"pack-{number}") for number in range(len(settings.packs)))
    files = {
        sent / path: content
        for sent, pack in zip(packs, settings.packs, strict=True)
        for path, content in _data_files(pack).items()
    }
    glossary = None
    if settings.glossary:
        glossary = Path(f"glossary{settings.glossary.suffix}")
        files[glossary] = settings.glossary.read_bytes()
    return _Parcel(
        settings._replace(packs=packs, glossary=glossary), _digest(_data_files(BUILT_IN)), _digest(files), files
    )


def _keep(parcel: _Parcel) -> _Parcel:
    return parcel


@lru_cache(maxsize=1)
def _unpack(parcel: _Parcel) -> tuple[Worker, TemporaryDirectory[str]]:
    """The folder is removed when the cache lets go of it."""
    if parcel.built_in != _digest(_data_files(BUILT_IN)):
        raise TeulError("a Dask worker has other grammars than this machine; install the same Teul on all of them")
    folder = TemporaryDirectory(prefix="teul-")
    root, settings = Path(folder.name), parcel.settings
    for pack in settings.packs:
        (root / pack).mkdir()
    for path, content in parcel.files.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_bytes(content)
    packs, glossary = tuple(root / pack for pack in settings.packs), settings.glossary and root / settings.glossary
    return settings._replace(packs=packs, glossary=glossary).load(), folder


def _run(parcel: _Parcel, sealed: _Sealed) -> list[tuple[int, Any]]:
    with _ONE_AT_A_TIME:
        return run_chunk(_unpack(parcel)[0], sealed.chunk)
