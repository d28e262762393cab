"""What can be checked of deploy/ with no container engine and no cluster."""

import json
import os
from argparse import ArgumentParser
from dataclasses import fields
from importlib.resources import files
from pathlib import Path

import jsonschema
import kubernetes_validate
import pytest
import yaml
from dockerfile_parse import DockerfileParser

from rectoverso_services import serve
from rectoverso_services.settings import Settings, settings_of

DEPLOY = Path(__file__).resolve().parents[2] / "deploy"
KUBERNETES_VERSION = "1.33"
VARIABLES = {f"RECTOVERSO_{each.name.upper()}" for each in fields(Settings)}


@pytest.fixture(scope="module")
def objects() -> dict[tuple[str, str], dict]:
    """Every Kubernetes object, by kind and name."""
    folder = DEPLOY / "kubernetes"
    listed = yaml.safe_load((folder / "kustomization.yaml").read_text())["resources"]
    assert {*listed, "kustomization.yaml"} == {path.name for path in folder.iterdir()}
    found = (each for name in listed for each in yaml.safe_load_all((folder / name).read_text()))
    return {(each["kind"], each["metadata"]["name"]): each for each in found}


def settings_from(monkeypatch, arguments: list[str], variables: dict[str, str]) -> Settings:
    """Read a container's arguments and variables as `rectoverso serve` would."""
    assert set(variables) <= VARIABLES
    parser = ArgumentParser()
    serve.configure(parser)
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", variables)
        return settings_of(parser.parse_args(arguments))


def test_the_manifests_fit_the_kubernetes_schemas(objects):
    for each in objects.values():
        kubernetes_validate.validate(each, KUBERNETES_VERSION, strict=True)
    misspelt = objects["Service", "rectoverso-en"] | {"spec": {"clusterIp": "None"}}
    with pytest.raises(kubernetes_validate.ValidationError):
        kubernetes_validate.validate(misspelt, KUBERNETES_VERSION, strict=True)


@pytest.mark.parametrize("component", ["en", "fr", "transfer", "translator", "gateway"])
def test_each_deployment_agrees_with_the_server_and_its_own_objects(
    objects, monkeypatch, component
):
    name = f"rectoverso-{component}"
    template = objects["Deployment", name]["spec"]["template"]
    pod, labels = template["spec"], template["metadata"]["labels"]
    (container,) = pod["containers"]
    variables = {each["name"]: each["value"] for each in container.get("env", [])}
    for source in container["envFrom"]:
        variables = objects["ConfigMap", source["configMapRef"]["name"]]["data"] | variables
    settings = settings_from(monkeypatch, container["args"], variables)

    ports = {each["name"]: each["containerPort"] for each in container["ports"]}
    own = {"http": settings.http_port} if component == "gateway" else {"grpc": settings.port}
    assert ports == own | {"metrics": settings.metrics_port}
    assert pod["terminationGracePeriodSeconds"] > settings.drain_seconds + settings.grace_seconds
    mounts = {each["mountPath"] for each in container["volumeMounts"]}
    assert {str(Path(value).parent) for value in variables.values() if value[0] == "/"} <= mounts
    assert settings.tls_cert
    assert settings.token_file if component in ("translator", "gateway") else settings.tls_client_ca
    assert pod["securityContext"]["runAsNonRoot"]

    service = objects["Service", name]["spec"]
    assert service["selector"] == labels
    assert {each["targetPort"] for each in service["ports"]} == set(own)
    assert objects["HorizontalPodAutoscaler", name]["spec"]["scaleTargetRef"]["name"] == name
    assert objects["PodDisruptionBudget", name]["spec"]["selector"]["matchLabels"] == labels
    if component != "gateway":
        assert service["clusterIP"] == "None"
        caller = "gateway" if component == "translator" else "translator"
        known = objects["ConfigMap", f"rectoverso-{caller}"]["data"]
        assert known[f"RECTOVERSO_{component.upper()}"] == f"{name}:{settings.port}"


def test_the_compose_file_fits_its_schema_and_the_server(monkeypatch):
    compose = yaml.safe_load((DEPLOY / "compose.yaml").read_text())
    schema = files("check_jsonschema") / "builtin_schemas" / "vendor" / "compose-spec.json"
    jsonschema.validate(compose, json.loads(schema.read_text(encoding="utf-8")))
    services = compose["services"]
    proxy = services.pop("proxy")["environment"]
    read = {
        k: settings_from(monkeypatch, v["command"], v["environment"]) for k, v in services.items()
    }
    for number in (1, 2):
        settings = read[f"translator-{number}"]
        assert proxy[f"TRANSLATOR_{number}"] == f"translator-{number}:{settings.port}"
        assert proxy[f"TRANSLATOR_{number}"] in read["gateway"].translator.split(",")
        assert proxy[f"METRICS_PORT_{number}"] == str(settings.metrics_port)
        for name in ("en", "fr", "transfer"):
            assert getattr(settings, name) == f"{name}:{read[name].port}"
    assert all(f"${{{name}-" in (DEPLOY / "haproxy.cfg").read_text() for name in proxy)


def test_the_image_ends_as_a_user_other_than_root_and_gets_only_files_that_exist():
    with (DEPLOY / "Dockerfile").open("rb") as file:
        last = {
            each["instruction"]: each["value"] for each in DockerfileParser(fileobj=file).structure
        }
    assert int(last["USER"].partition(":")[0]) > 0
    assert json.loads(last["ENTRYPOINT"]) == ["rectoverso", "serve"]
    allowed = (DEPLOY / "Dockerfile.dockerignore").read_text().split()
    assert all((DEPLOY.parent / name[1:]).exists() for name in allowed if name.startswith("!"))
