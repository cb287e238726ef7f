"""What `init` needed in order to get out of the machine, the bot needs too."""

import os

import pytest

from bot.domain.errors import SetupError
from tests.commands.conftest import Init


@pytest.fixture
def init(world, office, monkeypatch, capsys):
    office.sign_in = "ana:planted"
    init = Init(world, monkeypatch, capsys)
    init.way = {"HTTPS_PROXY": f"{office.sign_in}@{office.proxy}", "SSL_CERT_FILE": str(office.ca_file)}
    return init


async def test_the_shell_s_proxy_and_certificates_are_saved(world, office, init):
    relative = os.path.relpath(office.ca_file, world.folder)
    init.environment |= {"https_proxy": init.way["HTTPS_PROXY"], "SSL_CERT_FILE": relative}
    output = await init.typed(*init.secrets, *init.people)
    assert init.env == world.company.environment() | init.way
    assert ("HTTPS_PROXY" in output, "planted" in output) == (True, False)


async def test_a_file_with_only_the_way_out_is_a_first_run_and_becomes_private(world, init):
    init.env_file.write_text("".join(f"{name}={value}\n" for name, value in init.way.items()))
    init.env_file.chmod(0o644)
    await init.piped(*init.secrets, *init.people)
    assert init.env == world.company.environment() | init.way
    assert init.env_file.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("answer", ["y", "n"])
async def test_a_later_run_asks_before_it_saves_them(init, answer):
    init.write_env()
    init.environment |= init.way
    await init.typed(answer, *init.people)
    assert ("HTTPS_PROXY" in init.env) == (answer == "y")


@pytest.mark.parametrize(("name", "value"), [("SSL_CERT_FILE", "gone.pem"), ("HTTPS_PROXY", "3128")])
async def test_an_unusable_variable_is_named_before_any_question(init, name, value):
    init.environment |= init.way | {name: value}
    with pytest.raises(SetupError, match=name):
        await init.typed()
    assert not init.env_file.exists()


async def test_a_rehearsal_on_loopback_neither_reads_nor_saves_a_proxy(world, monkeypatch, capsys):
    init = Init(world, monkeypatch, capsys)
    init.environment |= {"ALL_PROXY": "socks5://127.0.0.1:1080"}
    assert "??" not in await init.typed(*init.secrets, *init.people)
    assert init.env == world.company.environment()
