# Copy .env.example to .env, fill it in, then: docker compose up --build --detach

x-brakeweb: &brakeweb
  build: .
  restart: unless-stopped
  init: true
  environment:
    BRAKEWEB_SECRET_KEY: ${BRAKEWEB_SECRET_KEY:?set it in .env}
    BRAKEWEB_ALLOWED_HOSTS: ${BRAKEWEB_ALLOWED_HOSTS:-localhost}
    BRAKEWEB_HTTPS: ${BRAKEWEB_HTTPS:-1}
    BRAKEWEB_PROXIES: ${BRAKEWEB_PROXIES:-}
    BRAKEWEB_PROCESSES: ${BRAKEWEB_PROCESSES:-2}
    DATABASE_URL: postgresql://brakeweb:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/brakeweb
    REDIS_URL: redis://redis:6379/0
  volumes:
    - data:/data
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  web:
    <<: *brakeweb
    command: [brakeweb, serve, --gunicorn]
    ports:
      # Loopback only: the site believes the forwarding headers of whoever can reach this port.
      - 127.0.0.1:${BRAKEWEB_PORT:-8000}:8000
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/health')
      interval: 15s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *brakeweb
    command: [brakeweb, worker]
    healthcheck:
      test: [CMD, brakeweb, worker, --check]
      interval: 60s
      timeout: 20s
      start_period: 60s

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: brakeweb
      POSTGRES_USER: brakeweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=brakeweb]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    # Jobs are rows in PostgreSQL, so Redis has nothing worth saving.
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
