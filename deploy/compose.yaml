# Two replicas of each service behind HAProxy, and the web page on port 5000. From the
# repository's root:
#     RECTOVERSO_TOKEN=a-long-secret docker compose -f deploy/compose.yaml up --build
# This file has not been run against a container engine.
name: rectoverso

x-environment: &environment
  RECTOVERSO_TOKEN: ${RECTOVERSO_TOKEN:?callers must present this token}
  RECTOVERSO_PROCESSES: auto
  RECTOVERSO_METRICS_PORT: "9090"

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-service: &service
  <<: *confined
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  environment: *environment
  networks: [inside]
  tmpfs: [/tmp]
  cpus: 2
  mem_limit: 2g
  stop_grace_period: 30s
  healthcheck:
    test:
      - CMD
      - python
      - -c
      - import urllib.request; urllib.request.urlopen("http://127.0.0.1:9090/readyz")
    interval: 10s
    start_period: 60s

x-translator: &translator
  <<: *service
  command: [translator]
  depends_on: [en, fr, transfer]
  environment:
    <<: *environment
    # Each name stands for all the replicas of its service.
    RECTOVERSO_EN: en:50051
    RECTOVERSO_FR: fr:50051
    RECTOVERSO_TRANSFER: transfer:50051
    RECTOVERSO_DRAIN_SECONDS: "3"
    RECTOVERSO_GRACE_SECONDS: "20"

services:
  en:
    <<: *service
    command: [grammar, --lang, en]
    deploy: {replicas: 2}
  fr:
    <<: *service
    command: [grammar, --lang, fr]
    deploy: {replicas: 2}
  transfer:
    <<: *service
    command: [transfer]
    deploy: {replicas: 2}
  translator-1: *translator
  translator-2: *translator
  gateway:
    <<: *service
    command: [gateway]
    depends_on: [translator-1, translator-2]
    environment:
      <<: *environment
      RECTOVERSO_TRANSLATOR: translator-1:50051,translator-2:50051
      RECTOVERSO_HTTP_PORT: "5000"
    networks: [inside, outside]
    ports: ["127.0.0.1:5000:5000"]
  proxy:
    <<: *confined
    image: haproxy:2.8
    volumes: ["./haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro"]
    environment:
      PROXY_LISTEN: ":50051"
      TRANSLATOR_1: translator-1:50051
      TRANSLATOR_2: translator-2:50051
      METRICS_PORT_1: "9090"
      METRICS_PORT_2: "9090"
    depends_on: [translator-1, translator-2]
    networks: [inside, outside]
    # Loopback only, until haproxy.cfg is given a certificate.
    ports: ["127.0.0.1:50051:50051"]

networks:
  inside: {internal: true}
  outside: {}
