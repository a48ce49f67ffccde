"""Installs idm as a user would, outside the clone: alone, and for each example. See `make test-install`."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import server as servers
from tests.support.postgres import Postgres
from tests.support.use_cases import SETTINGS
from tests.support.walk import take_the_walk

ROOT = Path(__file__).parents[2]
PACKAGES = ("idm_domain", "idm_application", "idm_adapters", "idm_bootstrap")

pytestmark = pytest.mark.timeout(900)


def wheel():
    (built,) = (ROOT / "dist").glob("idm_core-*.whl")
    return built


@pytest.fixture(scope="module", params=["wheel", "git"])
def bin_(request, tmp_path_factory):
    home = tmp_path_factory.mktemp("clean")
    subprocess.run([sys.executable, "-m", "venv", home], check=True)
    source = wheel() if request.param == "wheel" else f"git+{ROOT.as_uri()}"
    subprocess.run([home / "bin/pip", "install", "--quiet", source], cwd=home, check=True)
    return home / "bin"


def run(*command, cwd, **settings):
    return subprocess.run(command, cwd=cwd, env=servers.environment(settings), capture_output=True, text=True)


@pytest.fixture(params=["sqlite", "postgres"])
def settings(request):
    as_shipped = {"IDM_PROFILE": None, "IDM_ADMIN_PASSWORD": None}
    if request.param == "sqlite":
        yield as_shipped
        return
    with Postgres() as postgres:
        url = postgres.url(postgres.create_database())
        yield as_shipped | {"IDM_DATABASE_URL": url, "IDM_SECRET_KEY": SETTINGS["IDM_SECRET_KEY"]}


def test_the_readmes_walk_and_example_work(bin_, settings, tmp_path, monkeypatch):
    monkeypatch.setattr(servers, "IDM", [str(bin_ / "idm")])
    with servers.Server(tmp_path, settings, args=["--policy", "erp"]) as server:
        take_the_walk(server.client(), re.search(r"with the password (\S+)", server.output())[1])
        for asset in ("/swagger-ui/index.html", "/swagger-ui/swagger-ui-bundle.js", "/portal/login"):
            assert server.client().get(asset).status_code == 200
    example = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.S))
    done = run(bin_ / "python", "-c", example, cwd=tmp_path, **settings)
    assert done.returncode == 0, done.stderr


def test_a_missing_extra_is_named(bin_, tmp_path):
    attempts = {
        "pdf": run(bin_ / "idm", "report", "users", "-o", "users.pdf", cwd=tmp_path),
        "metrics": run(
            bin_ / "idm", "serve", "--port", str(servers.free_port()), cwd=tmp_path, IDM_METRICS="true"
        ),
        "fastapi": run(bin_ / "python", "-c", "import idm_adapters.fastapi", cwd=tmp_path),
        "django": run(bin_ / "python", "-c", "import idm_adapters.django", cwd=tmp_path),
    }
    for extra, done in attempts.items():
        assert done.returncode != 0
        assert re.search(rf"\[{extra}\]|extra .?{extra}", done.stderr), done.stderr


def test_the_packages_are_marked_as_typed(bin_):
    assert sorted(
        path.parent.name for path in bin_.parent.glob("lib/*/site-packages/idm_*/py.typed")
    ) == sorted(PACKAGES)


@pytest.mark.parametrize("name", ["erp", "club"])
def test_a_copy_of_an_example_passes_its_tests_by_the_commands_of_its_readme(name, tmp_path):
    leftovers = shutil.ignore_patterns(".venv", "data", "__pycache__")
    copy = shutil.copytree(ROOT / "examples" / name, tmp_path / name, ignore=leftovers)
    section = (copy / "README.md").read_text("utf-8").split("## Outside the repository")[1]
    commands = re.search(r"```sh\n(.*?)```", section, re.S)[1]
    path = os.pathsep.join([str(Path(sys.executable).parent), *os.get_exec_path()])  # for its python3

    done = run("sh", "-ec", commands, cwd=copy, IDM=wheel(), PATH=path, PYTHONPATH="")

    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"= \d+ passed(, \d+ warnings?)? in ", done.stdout), done.stdout
    assert run(copy / ".venv/bin/python", "-m", name, "--help", cwd=copy).returncode == 0
