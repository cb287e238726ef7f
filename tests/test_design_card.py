"""The design that the project's owner set: its packages, its top level, and httpx for iSpring."""

import re
import tomllib
from pathlib import Path

import httpx
import pytest

from bot.ispring import AddUser, ApiKey, Client
from bot.sandbox.company import simulated

ROOT = Path(__file__).parents[1]
PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())


def names(requirements):
    return {re.match(r"[\w.-]+", each)[0].lower() for each in requirements}


def test_the_card_s_packages_are_required():
    project = PYPROJECT["project"]
    assert names(project["dependencies"]) >= {"slack-bolt", "httpx", "lxml", "pydantic"}
    assert "pytest" in names(project["optional-dependencies"]["dev"])


@pytest.mark.parametrize("path", ["pyproject.toml", "bot/", "tests/", "manifest.yml", "README.md"])
def test_the_card_s_top_level_is_there(path):
    assert (ROOT / path).is_dir() if path.endswith("/") else (ROOT / path).is_file()


def test_pyproject_builds_and_tests_that_top_level():
    assert PYPROJECT["project"]["readme"] == "README.md"
    assert PYPROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"] == ["bot"]
    assert PYPROJECT["tool"]["pytest"]["ini_options"]["testpaths"] == ["tests"]


async def test_every_call_that_ispring_gets_is_made_by_httpx(monkeypatch):
    sent, send = [], httpx.AsyncHTTPTransport.handle_async_request

    async def watched(transport, request):
        sent.append(request.url.path)
        return await send(transport, request)

    monkeypatch.setattr(httpx.AsyncHTTPTransport, "handle_async_request", watched)
    async with simulated() as company:
        server = company.ispring
        async with Client(server.url, ApiKey(server.client_id, server.client_secret)) as client:
            user_id = await client.add_user(AddUser(login="ana", department_id=server.account.id_of("Sales")))
            assert (await client.get_user(user_id)).login == "ana"
    assert sent == ["/api/v3/token", "/api/v2/soap/2.0", f"/api/v2/user/{user_id}/v2"]
    assert len(server.calls) == len(sent)
