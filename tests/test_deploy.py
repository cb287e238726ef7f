"""The files in deploy/ agree with the product. Neither Docker nor systemd is run here."""

import asyncio
import json
import re
import sys
from pathlib import Path

import typer

from bot.cli import app

DEPLOY = Path(__file__).parents[1] / "deploy"
DOCKERFILE = (DEPLOY / "Dockerfile").read_text()


def parsed(verb, *arguments):
    return typer.main.get_command(app).commands[verb].make_context(verb, list(arguments)).params


def image_port():
    return parsed(*json.loads(re.search(r"(?m)^CMD (.*)", DOCKERFILE)[1]))["port"]


def test_the_unit_and_the_image_start_the_bot():
    unit = (DEPLOY / "ispring-bot.service").read_text()
    assert parsed(*re.search(r"(?m)^ExecStart=\S+ (.*)", unit)[1].split())["host"] == "127.0.0.1"
    assert f"\nEXPOSE {image_port()}\n" in DOCKERFILE


async def test_the_image_s_health_check_follows_readiness_and_takes_no_proxy(bot):
    _, *arguments = json.loads(re.search(r"(?s)HEALTHCHECK.*?CMD (\[.*?\])\n", DOCKERFILE)[1])
    assert str(image_port()) in arguments[-1]
    arguments[-1] = arguments[-1].replace(str(image_port()), bot.url.rpartition(":")[2])

    async def check():
        process = await asyncio.create_subprocess_exec(
            sys.executable, *arguments, env={"http_proxy": bot.ispring.url}
        )
        return await process.wait()

    assert await check() == 0
    bot.workspace.readings.token_error = "token_revoked"
    bot.clock.skip(60)
    assert await check() == 1
