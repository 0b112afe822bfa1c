# Lifecourse for a department. See docs/deployment.md.

x-settings: &settings
  LIFECOURSE_DATABASE_URL: postgresql://lifecourse@database:5432/lifecourse
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random password.}
  LIFECOURSE_BROKER_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env to random letters and digits.}@broker:6379/0
  LIFECOURSE_ACCOUNTS: "true"
  LIFECOURSE_PUBLIC_URL: ${LIFECOURSE_PUBLIC_URL:?Set LIFECOURSE_PUBLIC_URL in .env to the address that people will open.}
  LIFECOURSE_LOG_FORMAT: json

x-logging: &logging
  driver: local  # It rotates its files, which the default does not.

x-lifecourse: &lifecourse
  build: .
  env_file: .env
  environment: *settings
  networks: [inner]
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: *logging
  stop_grace_period: 30s
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    broker: {condition: service_healthy}

services:
  database:
    image: postgres:15
    command: [postgres, -c, "max_connections=${POSTGRES_MAX_CONNECTIONS:-200}"]
    environment:
      POSTGRES_USER: lifecourse
      POSTGRES_DB: lifecourse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random password.}
    volumes: ["database:/var/lib/postgresql/data"]
    networks: [inner]
    shm_size: 256m
    logging: *logging
    stop_grace_period: 60s
    restart: unless-stopped
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers only on its socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, lifecourse]
      interval: 5s
      start_period: 60s

  broker:
    image: redis:7
    # Nothing is saved: the queue is in the database.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env to random letters and digits.}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env to random letters and digits.}
    networks: [inner]
    logging: *logging
    restart: unless-stopped
    healthcheck:
      test: [CMD-SHELL, "redis-cli -h 127.0.0.1 -p 6379 ping | grep -q PONG"]
      interval: 5s

  migrate:
    <<: *lifecourse
    command: [migrate]
    restart: "no"
    depends_on:
      database: {condition: service_healthy}

  api:
    <<: *lifecourse
    command: [serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      # The host's TLS proxy reaches the published port from this network's gateway.
      LIFECOURSE_TRUSTED_PROXIES: ${EDGE_SUBNET:-172.29.7.0/28}
    networks: [edge, inner]
    ports: ["127.0.0.1:${API_PORT:-8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - from urllib import request as r; r.build_opener(r.ProxyHandler({})).open("http://127.0.0.1:8000/api/v1/health")
      interval: 10s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *lifecourse
    command: [worker]
    environment:
      <<: *settings
      # A container sees all of the host's cores, so each is held to one.
      LIFECOURSE_WORKERS: "1"
      LIFECOURSE_THREADS: "1"
    volumes: ["engine:/var/cache/lifecourse"]
    cpu_shares: 110  # Of 1024. On a busy host the API and the database go first.
    deploy:
      replicas: ${WORKER_REPLICAS:-2}
    healthcheck:
      test: [CMD, lifecourse, worker, --check]
      interval: 60s
      timeout: 30s
      start_period: 60s

networks:
  edge:
    ipam:
      config: [{subnet: "${EDGE_SUBNET:-172.29.7.0/28}"}]
  inner:
    internal: true

volumes:
  database:
  engine:
