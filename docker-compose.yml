# See docs/deployment.md. Needs REDIS_PASSWORD, GRAFANA_PASSWORD and the file keys/api-keys.
name: cisterna

x-cisterna: &cisterna
  # With no name of its own, each service's image gets its own tag; the layers are shared.
  build: {context: ., dockerfile: deploy/Dockerfile}
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  depends_on:
    redis: {condition: service_healthy}

x-store: &store
  CISTERNA_REDIS_URL: redis://:${REDIS_PASSWORD:?set it to letters and digits}@redis:6379/0

services:
  redis:
    image: redis:7.2-alpine
    restart: unless-stopped
    command:
      - redis-server
      - --port
      - "6379"
      - --dir
      - /data
      - --appendonly
      - "yes"
      - --maxmemory
      - 2gb
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", -e, ping]
      interval: 5s
    volumes: [redis:/data]

  gateway:
    <<: *cisterna
    command: [cisterna, gateway]
    environment:
      <<: *store
      CISTERNA_HOST: 0.0.0.0
      CISTERNA_PORT: "50051"
      CISTERNA_METRICS_PORT: "9464"
      CISTERNA_HTTP_PORT: "8780"
      CISTERNA_API_KEYS_FILE: /run/cisterna/api-keys
    volumes:
      # The folder: a file mounted alone keeps its old content when an editor replaces it.
      - {type: bind, source: ./keys, target: /run/cisterna, read_only: true, bind: {create_host_path: false}}
    ports: ["127.0.0.1:50051:50051", "127.0.0.1:8780:8780"]
    healthcheck:
      test: [CMD, cisterna, health, gateway]
      interval: 5s
      retries: 2
      start_period: 30s
    stop_grace_period: 30s

  worker:
    <<: *cisterna
    command: [cisterna, worker]
    environment:
      <<: *store
      CISTERNA_WORKERS: "2"
    healthcheck:
      test: [CMD, cisterna, health, worker]
      interval: 15s
    stop_grace_period: 16m  # Longer than CISTERNA_JOB_SECONDS.

  prometheus:
    image: prom/prometheus:v2.53.0
    restart: unless-stopped
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --web.listen-address=0.0.0.0:9090
    ports: ["127.0.0.1:9090:9090"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 15s
    volumes: ["./deploy/prometheus:/etc/prometheus:ro", prometheus:/prometheus]

  grafana:
    image: grafana/grafana:11.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it}
    ports: ["127.0.0.1:3000:3000"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]
      interval: 15s
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana

volumes: {redis: {}, prometheus: {}, grafana: {}}
