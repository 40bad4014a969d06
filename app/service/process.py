"""Running the service under uvicorn, in one process or several."""

import gc
import json
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn
from fastapi import FastAPI

from app.service import create_app
from app.service.engines import Engines
from app.service.limits import Limits
from app.service.metrics import SHARED_FOLDER

_PACKS = "_TEUL_WORKER_PACKS"
"""How the packs reach the workers, which start as new interpreters."""
_HEADER_BYTES = 65_536
_WORKER_SILENCE = 60
"""Seconds before a worker is taken for dead. It is silent while Kiwi loads."""
_LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(message)s"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "plain"},
        "none": {"class": "logging.NullHandler"},
    },
    "loggers": {
        "teul": {"handlers": ["stderr"], "level": "INFO", "propagate": False},
        "uvicorn": {"handlers": ["stderr"], "level": "INFO", "propagate": False},
        "python_multipart": {"handlers": ["none"], "propagate": False},  # its warnings quote the body
    },
}


def worker_app() -> FastAPI:
    app = create_app(json.loads(os.environ[_PACKS]), Limits.from_environment(), os.environ.get("TEUL_API_KEY", ""))
    gc.freeze()  # or each full collection walks the grammars while /health waits
    return app


def serve(host: str, port: int, workers: int, packs: Sequence[Path]) -> None:
    limits = Limits.from_environment()
    os.environ[_PACKS] = json.dumps([str(pack) for pack in packs])
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # uvicorn raises it again once its requests are done
    with ExitStack() as stack:
        if workers > 1:
            Engines(packs, 1)  # a bad pack is reported once, and not by workers that are restarted for ever
            if SHARED_FOLDER not in os.environ:
                os.environ[SHARED_FOLDER] = stack.enter_context(TemporaryDirectory(prefix="teul-metrics-"))
        uvicorn.run(
            f"{__name__}:worker_app",
            factory=True,
            host=host,
            port=port,
            workers=workers,
            http="h11",
            ws="none",
            h11_max_incomplete_event_size=limits.body_bytes + _HEADER_BYTES,  # some clients put the text in the URL
            access_log=False,  # and uvicorn's log would show it
            log_config=_LOGGING,
            timeout_worker_healthcheck=_WORKER_SILENCE,
            server_header=False,
        )
