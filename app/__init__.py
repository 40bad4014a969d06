"""The pipeline, the command line and the HTTP service. Internal: see docs/interface.md."""

import atexit
import gc
import os

# The parser's matrices are small. More threads would only spin, and take the cores from other workers.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Trees and frames are many small objects that die young. Collecting every 700 of them costs a twentieth of the time.
gc.set_threshold(20_000)
atexit.register(gc.freeze)  # and a last collection of the grammars would only delay the exit
