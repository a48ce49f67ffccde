"""Each example starts with its one command. It and its tests import only what idm makes public."""

import ast
import importlib
import re
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.daemons import listening
from tests.support.server import environment, free_port
from tests.support.smtp import eventually
from tools.release.surface.python import MODULES as PUBLIC

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "examples"


@pytest.mark.parametrize(
    ("name", "page", "route"), [("erp", "/", "/recipes"), ("club", "/docs", "/api/v1/staff")]
)
def test_an_example_starts_and_its_printed_login_works(tmp_path, name, page, route):
    port, log = free_port(), tmp_path / "log"
    command = [sys.executable, "-m", name, "--port", str(port), "--data", tmp_path / "data"]
    with log.open("w") as output:
        process = subprocess.Popen(command, cwd=EXAMPLES / name, env=environment({}), stderr=output)
    try:
        eventually(lambda: listening(port) or process.poll() is not None, seconds=120)
        printed = re.search(r"Log in as ([\w-]+).* with the password (\S+)", log.read_text())
        assert printed, log.read_text()
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=60) as web:
            tokens = web.post("/idm/api/v1/auth/login", json={"username": printed[1], "password": printed[2]})
            bearer = {"Authorization": f"Bearer {tokens.json()['accessToken']}"}
            replies = [web.get(page), web.get(route), web.get(route, headers=bearer)]
            files = re.findall(r"""(?:src|href)=["'](?!data:)([^"']+)""", replies[0].text)
            assert len(files) == 3
            assert all(file.startswith("/idm/") and web.get(file).is_success for file in files), files
        assert [reply.status_code for reply in replies] == [200, 401, 200]
    finally:
        process.terminate()
        process.wait(60)
    assert "Traceback" not in log.read_text()


def nodes_of(name):
    files = [file for folder in (name, "tests") for file in (EXAMPLES / name / folder).rglob("*.py")]
    return [node for file in files for node in ast.walk(ast.parse(file.read_text("utf-8")))]


@pytest.mark.parametrize("name", ["erp", "club"])
def test_an_example_and_its_tests_import_nothing_else_of_this_repository(name):
    nodes = nodes_of(name)
    modules = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    modules |= {"." * node.level + (node.module or "") for node in nodes if isinstance(node, ast.ImportFrom)}
    ours = {"", "examples", "src", "tests", "tools", *(folder.name for folder in EXAMPLES.iterdir())} - {name}

    assert "pytest" in modules
    assert not {module for module in modules if module.split(".")[0] in ours}


@pytest.mark.parametrize("name", ["erp", "club"])
def test_an_example_and_its_tests_use_only_public_names(name):
    nodes = nodes_of(name)
    imports = [node for node in nodes if isinstance(node, ast.ImportFrom) and node.module.startswith("idm_")]
    whole = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    private = [node for node in nodes if isinstance(node, ast.Attribute) and node.attr.startswith("_")]

    assert imports
    for node in imports:
        assert node.module in PUBLIC
        assert {alias.name for alias in node.names} <= set(importlib.import_module(node.module).__all__)
    assert not [module for module in whole if module.startswith("idm_")]
    assert not [
        ast.unparse(node) for node in private if "idm" in ast.unparse(node) or "caller" in ast.unparse(node)
    ]
