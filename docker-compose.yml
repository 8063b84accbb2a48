# docker compose up --build --scale knick=3
services:
  knick:
    build: .
    image: knick
    restart: unless-stopped
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    stop_grace_period: 105s
    environment:
      KNICK_WORKERS: ${KNICK_WORKERS:-2}
      KNICK_API_KEYS: ${KNICK_API_KEYS:-}
      KNICK_GRADING_KEYS: ${KNICK_GRADING_KEYS:-}
      KNICK_CORS_ORIGINS: ${KNICK_CORS_ORIGINS:-}
      KNICK_PATH_PREFIX: ${KNICK_PATH_PREFIX:-}
      KNICK_TIME_BUDGET: ${KNICK_TIME_BUDGET:-}
      KNICK_ACCESS_LOG: ${KNICK_ACCESS_LOG:-}

  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    stop_grace_period: 105s  # it passes on the answers that Knick still owes
    depends_on:
      knick:
        condition: service_healthy
    ports:
      - ${KNICK_PUBLISH:-127.0.0.1:8000}:8080
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/nginx.conf:ro
