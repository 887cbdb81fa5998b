# From the unpacked archive's deploy folder, with both passwords in a file named .env: docker compose up -d
name: ninepoint

services:
  ninepoint:
    build: { context: .., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    # Time to power off every panel.
    stop_grace_period: 90s
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      NINEPOINT_DATABASE: jdbc:postgresql://postgres:5432/ninepoint?user=ninepoint
      NINEPOINT_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?set DATABASE_PASSWORD in .env}
      # The factory's time zone, which defines the day for yield and calibration.
      TZ: ${TZ:-UTC}
    ports: ["${LISTEN:-127.0.0.1}:8080:8080"]
    volumes: ["home:/var/lib/ninepoint"]
    # Serial adapters, if the instruments are not on TCP:
    # devices: ["/dev/ninepoint/bench-1-meter:/dev/ninepoint/bench-1-meter"]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: ninepoint
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set DATABASE_PASSWORD in .env}
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=ninepoint"]
      interval: 5s
      retries: 24
    volumes: ["postgres:/var/lib/postgresql/data"]

  prometheus:
    image: prom/prometheus:v2.53.4
    restart: unless-stopped
    # Longer than a soak of 1000 h.
    command: ["--config.file=/etc/prometheus/prometheus.yml", "--storage.tsdb.path=/prometheus", "--storage.tsdb.retention.time=90d"]
    volumes:
      - ./prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
      - ./prometheus/targets.compose.yml:/etc/prometheus/targets.yml:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:11.6.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set GRAFANA_PASSWORD in .env}
      NINEPOINT_PROMETHEUS_URL: http://prometheus:9090
    ports: ["${LISTEN:-127.0.0.1}:3000:3000"]
    volumes:
      - ../grafana/provisioning:/etc/grafana/provisioning:ro
      - ../grafana/dashboards:/etc/grafana/ninepoint:ro
      - grafana:/var/lib/grafana

volumes:
  home:
  postgres:
  prometheus:
  grafana:
