"""The running bot between the two simulators, and the steps that most tests share."""

import asyncio
import json
import re
import sys
import time
from contextlib import AsyncExitStack, suppress

import aiohttp

from bot import app
from bot.clock import Clock
from bot.config.model import Config
from bot.config.settings import Settings
from bot.sandbox.company import ADMIN, CHANNEL, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.process import BotProcess, isolated
from bot.sandbox.serving import until
from bot.store import audit, engine

MINUTE, HOUR, DAY = 60, 3600, 24 * 3600
PUBLISHER = {"roles": ["Publisher"], "managed_departments": ["Sales"]}
ACCOUNT_ADMIN = {"roles": ["Account Administrator"]}
# Slack's limits, and the bot's pace with them, run this much faster than life.
SPEED = 1000
_ENDING = re.compile("^(✅ Created|❌ Failed|🚫 Denied|⌛ Expired)", re.MULTILINE)
CONFIG = {
    "channel": CHANNEL,
    "requesters": [{"who": [LEAD], "departments": ["Sales"]}],
    "approvers": [{"who": [ADMIN, SECOND_ADMIN]}],
    "ispring": {"settle_seconds": 0.2},
    "limits": {"slack_posts_per_minute": 60 * SPEED, "slack_updates_per_minute": 50 * SPEED},
}


class SkippingClock(Clock):
    """Runs like the real one, and can also jump. As with the real one, a step back makes no sleep longer."""

    def __init__(self):
        self._ahead, self._skipped, self._jumped = 0, 0, asyncio.Event()

    def now(self):
        return time.time() + self._ahead

    async def sleep(self, seconds):
        end = time.monotonic() + self._skipped + seconds
        while (left := end - time.monotonic() - self._skipped) > 0:
            with suppress(TimeoutError):
                async with asyncio.timeout(left):
                    await self._jumped.wait()

    def skip(self, seconds):
        self._ahead += seconds
        self._skipped += max(0, seconds)
        self._jumped.set()
        self._jumped = asyncio.Event()


class World:
    def __init__(self, company, folder, database_url=None):
        self.company, self.folder, self.person = company, folder, company.person
        self.slack, self.ispring = company.slack, company.ispring
        self.workspace, self.account = self.slack.workspace, self.ispring.account
        self.lead, self.admin, self.second, self.kate = map(
            self.person, (LEAD, ADMIN, SECOND_ADMIN, COLLEAGUE)
        )
        self.slack.limits.speed = SPEED
        self.clock, self.processes, self.url = SkippingClock(), [], None
        self.socket_mode, self.config = False, dict(CONFIG)
        self.env = {"DATABASE_URL": database_url or f"sqlite:///{folder / 'bot.db'}"}
        if database_url:
            self.env["BOT_SECRET_KEY"] = "a key that every replica shares"
        self._running = AsyncExitStack()

    def configure(self, **config):
        """Writes bot.toml and returns the environment. A table is merged with what it held."""
        for key, value in config.items():
            self.config[key] = {**self.config.get(key, {}), **value} if isinstance(value, dict) else value
        (self.folder / "bot.toml").write_text(
            "".join(f"{key} = {_toml(value)}\n" for key, value in self.config.items())
        )
        settings = self.company.environment(socket_mode=self.socket_mode) | self.env
        return {name: value for name, value in settings.items() if value is not None}

    async def start(self, **config):
        """In this process, so that its clock can jump."""
        given = {name.lower(): value for name, value in self.configure(**config).items()}
        settings = Settings(**{"bot_config": self.folder / "bot.toml", **given})
        bot = app.running(
            settings, Config.load(settings.bot_config), host="127.0.0.1", port=0, clock=self.clock
        )
        self.url = await self._running.enter_async_context(bot)
        self.route_to(self)

    async def spawn(self, program=("-m", "bot"), **config):
        """As a process of its own, so that it can be killed."""
        process = BotProcess(self.folder, self.configure(**config), program)
        await process.start()
        self.processes.append(process)
        self.url = process.url
        self.route_to(process)
        return process

    def route_to(self, *bots):
        self.slack.dispatcher.request_urls = (
            [] if self.socket_mode else [f"{bot.url}/slack/events" for bot in bots]
        )

    async def stop(self):
        await self._running.aclose()
        for process in self.processes:
            await process.stop(kill=True)

    async def restart(self, **config):
        await self.stop()
        await self.start(**config)

    async def cli(self, *arguments, env=None, typed=""):
        """Returns the exit code, the output and the error output."""
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-m", "bot", *arguments),
            cwd=self.folder,
            env=isolated(self.configure() if env is None else env),
            **dict.fromkeys(("stdin", "stdout", "stderr"), asyncio.subprocess.PIPE),
        )
        out, err = await process.communicate(typed.encode())
        return process.returncode, out.decode(), err.decode()

    async def get(self, path):
        async with aiohttp.ClientSession() as session, session.get(self.url + path) as reply:
            return reply.status, await reply.text()

    async def fill(self, name="ana", by=None, **fields):
        """Opens the form as a new client of the lead, unless another person is given."""
        person = by or self.person(LEAD)
        await person.command()
        await person.fill(**{"email": f"{name}@example.com", "department": "Sales", **fields})
        return person

    async def ask(self, name="ana", by=None, **fields):
        """Returns the request's card."""
        return await self.send(await self.fill(name, by, **fields))

    async def send(self, person, channel=CHANNEL):
        before = self.cards(channel)
        assert await person.submit() == {}
        assert not person.modals, person.modal.text
        return await until(
            lambda: next(
                (card for card in self.cards(channel) if card not in before and "Asked by" in card.text), None
            )
        )

    async def upload(self, content, name="team.csv", by=None, **fields):
        """Returns the person, who is looking at the preview or at a refusal."""
        person = by or self.person(LEAD)
        await person.command("import")
        person.attach("file", name, content.encode() if isinstance(content, str) else content)
        await person.fill(**fields)
        assert await person.submit() == {}
        await until(lambda: "Reading" not in person.modal.text, seconds=60)
        return person

    def cards(self, channel=CHANNEL):
        return self.workspace.cards(channel)

    async def reply(self, card, words):
        """The first message in the card's thread that holds these words."""
        return await holding(lambda: self.workspace.thread(card), words)

    async def outcome(self, card, words=""):
        """Once the card has ended and says this: the message that tells the lead how it ended.

        That is the card itself or a line in its thread, depending on how soon iSpring answered.
        """
        await shows(card, words)
        ending = (await until(lambda: _ENDING.search(card.text)))[0]
        return await holding(
            lambda: [each for each in (card, *self.workspace.thread(card)) if LEAD in each.mentions], ending
        )

    async def details(self, card):
        """What the lead reads behind the card's Details."""
        lead = self.person(LEAD)
        await lead.click(card, "Details")
        return lead.modal.text

    async def summary(self, card):
        """A long import's question, once the bot has recorded that it was shown, which no person outruns."""
        question = await self.question(card)
        await until(lambda: self.sql("SELECT 1 FROM people WHERE shown"))
        return question

    async def question(self, card):
        return await self.reply(card, "please decide")

    async def report(self, card, nth=0):
        files = await until(
            lambda: [each.file for each in self.workspace.thread(card) if each.file][nth:], seconds=120
        )
        return files[0].content.decode("utf-8-sig")

    async def pass_time(self, seconds, condition):
        """Jumps ahead by this much each time it finds the condition false."""

        async def check():
            if not (result := condition()):
                self.clock.skip(seconds)
                await asyncio.sleep(0.05)
            return result

        return await until(check)

    async def in_time(self, surface, words, step=10):
        """Lets time pass until a message says this."""
        with suppress(TimeoutError):
            await self.pass_time(step, lambda: words in surface.text)
        assert words in surface.text
        return surface

    @property
    def sent(self):
        """The login of each addUser call that reached iSpring."""
        return [call.login for call in self.ispring.called("addUser")]

    def add_account(self, login, department="Sales", **fields):
        """An account that the bot did not make."""
        fields = {"login": login, **({"email": login} if "@" in login else {}), **fields}
        return self.account.add_user({"departmentId": self.account.id_of(department), "fields": fields})

    def sql(self, statement):
        with engine.connected(self.database_url) as connection:
            result = connection.exec_driver_sql(statement)
            rows = [tuple(row) for row in result] if result.returns_rows else []
            connection.commit()
            return rows

    def audit(self):
        with engine.connected(self.database_url) as connection:
            return list(audit.entries(connection))

    @property
    def database_url(self):
        return self.env["DATABASE_URL"].replace("postgresql://", "postgresql+psycopg://")


async def shows(surface, words):
    """Waits until a message or view, or whatever a function returns, says this."""
    current = surface if callable(surface) else lambda: surface
    try:
        return await until(lambda: current() if current() and words in current().text else None)
    except TimeoutError:
        raise AssertionError(f"{words!r} never appeared in: {current() and current().text}") from None


async def holding(messages, words):
    try:
        return await until(lambda: next((each for each in messages() if words in each.text), None))
    except TimeoutError:
        raise AssertionError(f"{words!r} never appeared in: {[each.text for each in messages()]}") from None


async def with_all_fields(person):
    await person.click(person.modal, "More options")
    return person


async def warned_of_no_sign_in(person):
    """Presses Request once. The next press overrules the warning."""
    await person.submit()
    assert "no way to sign in" in person.modal.text
    return person


async def told(person, words):
    """Waits for a private note: in the channel, in a modal or by direct message."""
    return await holding(lambda: [*person.notes, *person.modals, *person.direct_messages], words)


def _toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {_toml(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False)
