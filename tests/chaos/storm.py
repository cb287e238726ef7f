"""Makes the requests and the trouble. What came of them is judged in `verdict`."""

import asyncio
import random
import time
from contextlib import suppress
from dataclasses import dataclass, field

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from bot.sandbox.slack.dispatch import NoAck
from tests.world import ACCOUNT_ADMIN, PUBLISHER

APPROVERS = [ADMIN, SECOND_ADMIN]
CONFIG = {
    "approvers": [{"who": APPROVERS}, {"who": APPROVERS, "roles": ["Account Administrator"], "quorum": 2}],
    "ispring": {"settle_seconds": 1, "timeout_seconds": 4},
    "limits": {"requests_per_hour": 100_000},
    "storage": {"takeover_seconds": 4},
}
RATE_LIMITED = {"status": 429, "headers": {"Retry-After": "1"}}
# For each call, the chance of each mishap.
MISHAPS = {
    "addUser": [
        (0.05, {"acts": True, "drops": True}),
        (0.03, {"acts": True, "status": 502}),
        (0.03, {"drops": True}),
        (0.03, RATE_LIMITED),
    ],
    "users": [(0.02, {"status": 503})],
    "user": [(0.02, {"drops": True})],
    "chat.postMessage": [(0.01, RATE_LIMITED), (0.02, {"status": 503})],
    "chat.update": [(0.01, RATE_LIMITED), (0.02, {"acts": True, "drops": True})],
}
# To show that the run can fail, the bot is started with one of these applied.
GUARDS = {
    "look-up": (
        "from bot.services.ispring import GuardedClient\n"
        "async def nobody(self, users): return [None] * len(users)\n"
        "GuardedClient.clashes = nobody\n"
    ),
    "quorum": (
        "from bot.domain.panel import Quorum\n"
        "Quorum.lacks = lambda self, approvals: int(self.deciders.isdisjoint(approvals))\n"
    ),
}
LEADS_AT_ONCE = 8


@dataclass
class Wish:
    """One request, and what people did about it."""

    login: str
    quorum: int
    clicks: list[tuple[str, str]]
    submissions: int
    approved_at: dict[str, float] = field(default_factory=dict)
    denied: bool = False


class Storm:
    def __init__(self, world, *, seed, requests, kills, without=()):
        self.world, self.random, self.kills = world, random.Random(seed), kills
        self.wishes = [self._wish(number) for number in range(requests)]
        self.killed, self._begun, self._bots = 0, 0, []
        patches = "".join(GUARDS[name] for name in without)
        self._program = ("-c", f"{patches}from bot.cli import main\nmain()") if without else ("-m", "bot")

    def _wish(self, number):
        quorum = self.random.choice([0, 0, 0, 1, 1, 2])
        clicks = [(who, "Approve") for who in (LEAD, COLLEAGUE, OUTSIDER) if self.random.random() < 0.4]
        for who in APPROVERS:
            verbs = self.random.choice(
                [[], ["Approve"], ["Approve"], ["Approve", "Approve"], ["Approve", "Deny"]]
            )
            clicks += [(who, verb) for verb in verbs]
        self.random.shuffle(clicks)
        return Wish(f"p{number}@example.com", quorum, clicks, self.random.choice([1, 1, 1, 2]))

    async def run(self):
        world = self.world
        replicas = 1 if world.database_url.startswith("sqlite") else 2
        self._bots = list(
            await asyncio.gather(*(world.spawn(self._program, **CONFIG) for _ in range(replicas)))
        )
        world.route_to(*self._bots)
        world.ispring.mishaps.latency = 0.02
        world.ispring.mishaps.by_chance = world.slack.mishaps.by_chance = self._mishap
        wishes = iter(self.wishes)
        await asyncio.gather(self._kill(), *(self._lead(wishes) for _ in range(LEADS_AT_ONCE)))
        # The database only says when to stop waiting. The verdict does not read it.
        busy = (
            "SELECT 1 FROM people WHERE due_at IS NOT NULL AND coalesce(problem, '') != 'unsettled' "
            "UNION SELECT 1 FROM requests WHERE announcing"
        )
        with suppress(TimeoutError):
            await until(lambda: not world.sql(busy), seconds=120)

    def _mishap(self, call):
        return next(
            (Mishap(**how) for chance, how in MISHAPS.get(call, ()) if self.random.random() < chance), None
        )

    async def _kill(self):
        for number in range(1, self.kills + 1):
            await until(lambda number=number: self._begun >= self._kill_point(number), seconds=300)
            await asyncio.sleep(self.random.uniform(0, 0.3))
            await self._bots.pop(self.random.randrange(len(self._bots))).stop(kill=True)
            self.killed += 1
            if self._bots:
                self.world.route_to(*self._bots)
            self._bots.append(await self.world.spawn(self._program))
            self.world.route_to(*self._bots)

    def _kill_point(self, number):
        return number * len(self.wishes) // (self.kills + 1)

    async def _lead(self, wishes):
        for wish in wishes:
            # Requests may not run far ahead of the kills, or the last kills would hit an idle bot.
            await until(lambda: self._begun <= self._kill_point(self.killed + 2), seconds=300)
            self._begun += 1
            fields = [{}, PUBLISHER, ACCOUNT_ADMIN][wish.quorum]
            lead = await _persist(
                lambda wish=wish, fields=fields: self.world.fill(wish.login.split("@")[0], **fields)
            )
            await asyncio.gather(
                *(_persist(lambda lead=lead: _submit(lead)) for _ in range(wish.submissions))
            )
            if wish.quorum:
                await self._decide(wish)

    async def _decide(self, wish):
        def question():
            messages = reversed(self.world.workspace.channels[self.world.lead.channel].messages.values())
            about = f"for {wish.login}.\n"
            return next((each for each in messages if each.thread_ts and about in each.content["text"]), None)

        message = await until(question, seconds=120)
        buttons = {verb: message.button(verb) for verb in ("Approve", "Deny")}

        async def click(who, verb):
            person = self.world.person(who)
            if verb == "Approve":
                wish.approved_at.setdefault(who, time.monotonic())
            await person.act(message, *buttons[verb])
            if verb == "Deny" and person.modals:
                await person.fill(reason="No")
                wish.denied |= await person.submit() == {}

        await asyncio.gather(*(_persist(lambda each=each: click(*each)) for each in wish.clicks))


async def _submit(lead):
    if (ack := await lead.send_submission(lead.modal)) and "already sent" not in str(ack):
        raise LookupError(ack)


async def _persist(action):
    """A person who gets no answer, or is told to try again, tries again."""
    deadline = time.monotonic() + 120
    while True:
        try:
            return await action()
        except (NoAck, LookupError):
            if time.monotonic() > deadline:
                raise
            await asyncio.sleep(0.2)
