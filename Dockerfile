FROM python:3.11-slim-bookworm

ENV PYTHONUNBUFFERED=1 \
    PIP_NO_CACHE_DIR=1 \
    BRAKEWEB_DATA_DIR=/data \
    BRAKEWEB_BIND=0.0.0.0

RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 fonts-liberation2 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 1000 brakeweb \
    && install --directory --owner brakeweb --mode 700 /data

COPY requirements.txt /source/
RUN pip install --no-deps --requirement /source/requirements.txt

COPY . /source/
RUN pip install --no-deps /source

USER brakeweb
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["brakeweb", "serve", "--gunicorn"]
