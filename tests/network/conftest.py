import os
import socket
from functools import partial

import pytest
import trustme

from bot.commands.doctor import examine
from bot.sandbox.process import isolated
from tests.network.office import Office


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in list(os.environ):
        if name.upper().endswith("_PROXY") or name.startswith("SSL_CERT_"):
            monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def company_ca(tmp_path_factory):
    root, path = trustme.CA(), tmp_path_factory.mktemp("ca") / "company.pem"
    root.cert_pem.write_to_path(path)
    return root, path


@pytest.fixture
async def office(world, monkeypatch, company_ca):
    """The simulators, at names that only the proxy knows, with the settings that reach them."""
    office = Office(*company_ca)
    await office.start()
    for server, name in ((world.slack, "slack.test"), (world.ispring, "acme.test")):
        monkeypatch.setattr(type(server), "url", await office.publish(name, server.url))
    # As in life, the socket is on a host of its own.
    issue = world.slack._open_connection
    world.slack._open_connection = lambda request: {"url": issue(request)["url"].replace("//", "//wss.")}
    monkeypatch.setattr(socket, "getaddrinfo", partial(office.resolve, socket.getaddrinfo))
    world.socket_mode = True
    world.env |= {"HTTPS_PROXY": f"http://{office.proxy}", "SSL_CERT_FILE": str(office.ca_file)}
    yield office
    await world.stop()
    await office.stop()


@pytest.fixture
def doctor(world, monkeypatch, capsys):
    async def run(**env):
        """Returns the lines that start with FAIL, and the whole output."""
        with monkeypatch.context() as patch:
            patch.chdir(world.folder)
            given = {name: value for name, value in (world.configure() | env).items() if value is not None}
            patch.setattr("os.environ", isolated(given))
            await examine()
        output = capsys.readouterr().out
        return [line for line in output.splitlines() if line.startswith("FAIL")], output

    return run
