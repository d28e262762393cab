# One image for every service. From the repository's root:
#     docker build -f deploy/Dockerfile -t rectoverso .
# This file has not been run against a container engine.

FROM python:3.12 AS build
COPY . /source
RUN python -m venv /opt/rectoverso && /opt/rectoverso/bin/pip install --no-cache-dir "/source[tracing]"

FROM python:3.12-slim
COPY --from=build /opt/rectoverso /opt/rectoverso
ENV PATH=/opt/rectoverso/bin:$PATH RECTOVERSO_CACHE=/var/cache/rectoverso

# The grammars are compiled now, so that a container starts at once and writes nothing. The
# sentence does not parse, so the programs for parts of sentences are compiled too.
RUN for domain in general weather markets; do \
        rectoverso translate --domain $domain --from en --to fr "The cat the the dog." \
        && rectoverso translate --domain $domain --from fr --to en "Le chat le le chien." \
        || exit 1; \
    done \
    && chmod -R a+rX /var/cache/rectoverso

USER 65532:65532
ENV RECTOVERSO_HOST=0.0.0.0
EXPOSE 50051 5000
ENTRYPOINT ["rectoverso", "serve"]
