"""Installing outside the checkout, and the Dockerfile's commands as far as they run with no Docker engine."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest
import yaml

from tests.support.calling import near
from tests.support.models import ROD, ROD_LOAD
from tests.support.serving import ROOT, free_port, started

LEFT_OUT = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "node_modules")


def environment_at(path, with_pip):
    venv.create(path, with_pip=with_pip)
    inherited = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return inherited | {"PIP_COMPILE": "false", "PATH": f"{path / 'bin'}{os.pathsep}{os.environ['PATH']}"}


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.mark.long
def test_the_dockerfiles_commands_with_only_the_files_it_copies(tmp_path):
    image, environment, commands = tmp_path / "app", environment_at(tmp_path / "venv", with_pip=True), {}
    for line in filter(None, (ROOT / "Dockerfile").read_text().splitlines()):
        instruction, _, arguments = line.partition(" ")
        commands[instruction] = arguments
        if instruction == "ENV":
            environment |= dict(pair.split("=") for pair in arguments.split())
        elif instruction == "RUN":
            run("sh", "-c", arguments, cwd=image, env=environment)
        elif instruction == "COPY":
            *sources, target = arguments.split()
            (image / target).mkdir(parents=True, exist_ok=True)
            for source in (ROOT / name for name in sources):
                shutil.copytree(
                    source, image / target, ignore=LEFT_OUT, dirs_exist_ok=True
                ) if source.is_dir() else shutil.copy(source, image / target)
    assert not commands["USER"].startswith(("0", "root"))
    port = free_port()
    environment |= {"KNICK_HOST": "127.0.0.1", "KNICK_PORT": str(port), "KNICK_WORKERS": "1", "HOME": "/nonexistent"}
    health = json.loads(commands["HEALTHCHECK"].partition("CMD ")[2])
    with started(json.loads(commands["CMD"]), port, environment, cwd=tmp_path) as server:
        assert server.post("/v1/column/check", json=ROD).json()["critical_load"] == near(ROD_LOAD)
        assert all(
            server.get(path).ok
            for path in (
                "/",
                "/static/main.js",
                "/static/drawing/drawing.js",
                "/report.css",
                "/openapi.yaml",
                "/examples.json",
                "/glossary.json",
                "/v1/sections",
            )
        )
        run(*health, env=environment)
    assert subprocess.run(health, env=environment, capture_output=True).returncode


def installed(source, subdirectory, tmp_path):
    """Install a copy of the checkout, or of one of its folders. Give its site-packages, and the options to run it."""
    copy, environment = tmp_path / "copy", environment_at(tmp_path / "venv", with_pip=False)
    shutil.copytree(ROOT, copy, ignore=LEFT_OUT)
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", cwd=copy / subdirectory)
        (target,) = (copy / subdirectory / "dist").glob("*.whl")
    else:
        identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
        for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
            run("git", *arguments, cwd=copy)
        target = f"git+file://{copy}" + f"#subdirectory={subdirectory}" * bool(subdirectory)
    # The client brings its own libraries, to show that it needs no others.
    libraries = [] if subdirectory else ["--no-deps"]
    run(sys.executable, "-m", "pip", "--python", tmp_path / "venv", "install", *libraries, target, env=environment)
    shutil.rmtree(copy)
    (packages,) = (tmp_path / "venv").glob("lib/*/site-packages")
    assert (packages / "knick" / "py.typed").exists() and not (packages / "examples").exists()
    return packages, {"cwd": tmp_path, "env": environment}


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.long
def test_pip_install(source, tmp_path):
    packages, options = installed(source, "", tmp_path)
    # The libraries are borrowed; a path in a .pth file does not bring the editable checkout with it.
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    assert (
        run("python", "-c", f"import knick; print(knick.solve('column/check', {ROD})['slenderness'])", **options)
        == "200.0\n"
    )
    assert run("knick", "openapi", **options) == (ROOT / "openapi.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.long
def test_pip_install_of_the_client_alone(source, service, tmp_path):
    packages, options = installed(source, "client", tmp_path)
    assert not {"service", "schemas", "numpy"} & {path.name for path in packages.iterdir()}
    script = f"import knick; print(knick.Client('{service.url}').solve('column/check', {ROD})['slenderness'])"
    result = subprocess.run(
        ["python", "-c", f"{script}; knick.solve('thermal', {{}})"], capture_output=True, text=True, **options
    )
    assert result.stdout == "200.0\n" and "not installed" in result.stderr and "knick.Client" in result.stderr


def test_the_compose_file_is_valid_and_leaves_the_replicas_unpublished():
    services = yaml.safe_load(run("docker-compose", "config", cwd=ROOT))["services"]
    assert "ports" in services["nginx"] and not services["knick"].keys() & {"ports", "container_name"}
    assert services["nginx"]["stop_grace_period"] == services["knick"]["stop_grace_period"]


def test_compose_passes_on_every_setting_but_the_address_that_nginx_expects():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "service").rglob("*.py"))
    settings = {name: name.lower() for name in re.findall(r'"(KNICK_(?!HOST|PORT)[A-Z_]+)"', source)}
    services = yaml.safe_load(run("docker-compose", "config", cwd=ROOT, env=os.environ | settings))["services"]
    assert services["knick"]["environment"] == settings


def test_the_kubernetes_objects_refer_to_each_other():
    deployment, service, scaler = yaml.safe_load_all((ROOT / "deploy" / "kubernetes.yaml").read_text())
    pod = deployment["spec"]["template"]
    (container,) = pod["spec"]["containers"]
    assert service["spec"]["selector"] == deployment["spec"]["selector"]["matchLabels"] == pod["metadata"]["labels"]
    assert service["spec"]["ports"][0]["targetPort"] == container["ports"][0]["name"]
    assert scaler["spec"]["scaleTargetRef"]["name"] == deployment["metadata"]["name"]
    assert "cpu" in container["resources"]["requests"]
    assert pod["spec"]["securityContext"]["seccompProfile"] == {"type": "RuntimeDefault"}
