# The base is any image with Python 3.11 or later, as `python3`, and its venv module. See docs/docker.md.
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
RUN python3 -m venv /opt/teul
COPY . /source
RUN /opt/teul/bin/pip install --no-cache-dir --disable-pip-version-check -c /source/constraints.txt /source

FROM ${BASE}
COPY --from=build /opt/teul /opt/teul
ENV PATH=/opt/teul/bin:/usr/local/bin:/usr/bin:/bin PYTHONUNBUFFERED=1
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s CMD ["python3", "-c", \
    "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/health'); raise SystemExit(c.getresponse().status != 200)"]
ENTRYPOINT ["teul"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
