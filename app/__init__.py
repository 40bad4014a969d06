"""The pipeline, the command line and the HTTP service. Internal: see docs/interface.md."""
