# One image for all four services. From the repository's root:
#     docker build -f deploy/Dockerfile -t rectoverso .
# This file has not been run against a container engine.

FROM python:3.12 AS build
COPY . /source
RUN python -m venv /opt/rectoverso && /opt/rectoverso/bin/pip install --no-cache-dir /source

FROM python:3.12-slim
COPY --from=build /opt/rectoverso /opt/rectoverso
ENV PATH=/opt/rectoverso/bin:$PATH RECTOVERSO_CACHE=/var/cache/rectoverso

# The grammars are compiled now, so that a container starts at once and writes nothing.
RUN for domain in general weather markets; do \
        echo "The cat sleeps." | rectoverso roundtrip --domain $domain - || exit 1; \
    done

USER 65532:65532
EXPOSE 50051
ENTRYPOINT ["rectoverso", "serve", "--host", "0.0.0.0"]
