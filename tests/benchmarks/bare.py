"""The baseline: a Bolt app with its defaults that only acks. It logs "ready" as the bot does."""

import asyncio
import json
import os
import re
import sys

from aiohttp import web
from slack_bolt.async_app import AsyncApp
from slack_sdk.web.async_client import AsyncWebClient


async def only_ack(ack):
    await ack()


async def no_options(ack):
    await ack(options=[])


async def main():
    client = AsyncWebClient(os.environ.pop("SLACK_BOT_TOKEN"), base_url=f"{os.environ['SLACK_API_URL']}/")
    app = AsyncApp(client=client)
    app.view(re.compile(""))(only_ack)
    app.options(re.compile(""))(no_options)
    runner = web.AppRunner(app.web_app(), access_log=None)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", 0, backlog=1024).start()
    print(
        json.dumps({"event": "ready", "url": f"http://127.0.0.1:{runner.addresses[0][1]}"}), file=sys.stderr
    )
    await asyncio.Event().wait()


asyncio.run(main())
