"""`ispring-bot demo`: the simulators, the real bot, a story, and then a page to try it on."""

import asyncio
import signal
import sys
from collections.abc import Sequence
from contextlib import AsyncExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN, Company, simulated
from bot.sandbox.days import Days
from bot.sandbox.page.server import Page
from bot.sandbox.process import BotProcess
from bot.sandbox.story import Story

# The story is told faster than Slack lets a bot post, so both sides run at this many times its pace.
_SPEED = 10
_MAY = '["create", "change", "deactivate", "reactivate", "enrol"]'
CONFIG = f"""
channel = "{CHANNEL}"

[[requesters]]
who = ["{LEAD}"]
departments = ["Sales", "Support"]
may = {_MAY}

[[approvers]]
who = ["{ADMIN}", "{SECOND_ADMIN}"]
may = {_MAY}

[[approvers]]
who = ["{ADMIN}", "{SECOND_ADMIN}"]
roles = ["Account Administrator"]
quorum = 2
may = {_MAY}

[[presets]]
name = "Sales rep"
department = "Sales"
groups = ["Onboarding"]
courses = ["Sales Onboarding", "Fire Safety"]
due_days = 14

[[presets]]
name = "Support coach"
department = "Support"
roles = ["Learner", "Coach"]
managed_departments = ["Support"]

[seats]
total = 50

[leavers]
action = "ask"

[limits]
slack_posts_per_minute = {60 * _SPEED}
slack_updates_per_minute = {50 * _SPEED}
"""


def main(*, serve: bool, port: int, program: Sequence[str] | None) -> int:
    """Run the demo, and return the exit code.

    `program` holds Python's arguments for running a bot whose clock can move. With None no bot is started,
    and the user is told how to set one up against the simulators.
    """
    console = Console(soft_wrap=True, highlight=False, markup=False, emoji=False)
    with suppress(KeyboardInterrupt, asyncio.CancelledError):
        return asyncio.run(_demo(console, serve=serve, port=port, program=program))
    return 0


async def _demo(console: Console, *, serve: bool, port: int, program: Sequence[str] | None) -> int:
    if sys.platform != "win32" and (task := asyncio.current_task()):
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    console.print("Slack and iSpring are both simulated here, on this machine. Nothing leaves it.")
    async with AsyncExitStack() as stack:
        company = await stack.enter_async_context(simulated())
        company.add_older_accounts()
        page = Page(company, port)
        if serve:
            try:
                await page.start()
            except OSError as error:
                print(f"ispring-bot: port {port}: {error.strerror}. Try another --port.", file=sys.stderr)
                return 2
            stack.push_async_callback(page.stop)
        if program:
            folder = Path(stack.enter_context(TemporaryDirectory(prefix="ispring-bot-demo-")))
            (folder / "bot.toml").write_text(CONFIG)
            company.slack.limits.speed = _SPEED
            bot = BotProcess(folder, company.environment(), program)
            await bot.start()
            stack.push_async_callback(bot.stop)
            console.print("The bot is the real one, in a process of its own.")
            await Story(company, console).play()
            page.days = Days(company.ispring.account, bot.move_clock)
        else:
            console.print(_answers(company))
        if not serve:
            console.print("\nTo try it yourself in a browser: ispring-bot demo --serve")
            return 0
        console.print(f"\nTry it yourself at {page.url}/ and press Ctrl-C to stop.")
        await asyncio.Event().wait()
    return 0


def _answers(company: Company) -> str:
    """Return the instructions for running `ispring-bot init` against the simulators, with its answers."""
    settings = company.environment()
    answers = {
        "Bot User OAuth Token": settings["SLACK_BOT_TOKEN"],
        "App-level token": settings["SLACK_APP_TOKEN"],
        "Account address": settings["ISPRING_ACCOUNT_URL"],
        "Client id": settings["ISPRING_CLIENT_ID"],
        "Client secret": settings["ISPRING_CLIENT_SECRET"],
        "Channel id": CHANNEL,
        "Approvers": f"{ADMIN} {SECOND_ADMIN}",
        "Team leads": LEAD,
    }
    return "\n".join(
        [
            "\nIn an empty folder, skip the link that `init` gives, and run:\n",
            f"  SLACK_API_URL={settings['SLACK_API_URL']} ispring-bot init",
            "  ispring-bot run",
            "\nThe answers:\n",
            *(f"  {question:<22}{answer}" for question, answer in answers.items()),
        ]
    )
