# The four services, each in its own container. From the repository's root:
#     docker compose -f deploy/compose.yaml up --build
# This file has not been run against a container engine.
name: rectoverso

x-service: &service
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  read_only: true
  cap_drop: [ALL]
  restart: unless-stopped

services:
  en:
    <<: *service
    command: [grammar, --lang, en]
  fr:
    <<: *service
    command: [grammar, --lang, fr]
  transfer:
    <<: *service
    command: [transfer]
  translator:
    <<: *service
    command: [translator, --en, "en:50051", --fr, "fr:50051", --transfer, "transfer:50051"]
    depends_on: [en, fr, transfer]
    # Loopback only, because the services have neither TLS nor authentication.
    ports: ["127.0.0.1:50051:50051"]
