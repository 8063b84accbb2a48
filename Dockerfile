FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 KNICK_HOST=0.0.0.0 KNICK_PORT=8000
WORKDIR /app

COPY requirements/runtime.txt requirements/
RUN pip install --no-cache-dir -r requirements/runtime.txt

COPY pyproject.toml setup.py README.md ./
COPY schemas schemas
COPY service service
COPY examples examples
COPY client client
RUN pip install --no-cache-dir --no-deps .

USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=15s CMD ["python", "-c", "import http.client, os; c = http.client.HTTPConnection('127.0.0.1', int(os.environ['KNICK_PORT']), timeout=4); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
CMD ["knick", "serve"]
