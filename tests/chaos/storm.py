"""Makes the requests and the trouble. What came of them is judged in `verdict`."""

import asyncio
import random
import sqlite3
import time
from contextlib import asynccontextmanager, closing

from bot.sandbox.company import CHANNEL, LEAD
from bot.sandbox.serving import Mishap, until
from tests.changes.steps import EVERYTHING
from tests.chaos import errands
from tests.chaos.people import People, Wish
from tests.chaos.policies import POLICIES, THIRD_ADMIN, Reign
from tests.patching import patched

TAKEOVER = 4
CONFIG = {
    "requesters": [{"who": [LEAD], "departments": ["Sales"], "may": EVERYTHING}],
    "ispring": {"settle_seconds": 1, "timeout_seconds": 3},
    "limits": {"requests_per_hour": 100_000},
    "storage": {"takeover_seconds": TAKEOVER},
}
RATE_LIMITED = {"status": 429, "headers": {"Retry-After": "1"}}
# For each call, the chance of each mishap.
MISHAPS = {
    **{
        call: [
            (0.05, {"acts": True, "drops": True}),
            (0.03, {"acts": True, "status": 502}),
            (0.03, {"drops": True}),
            (0.03, RATE_LIMITED),
        ]
        for call in errands.WRITES
    },
    "users": [(0.02, {"status": 503})],
    "user": [(0.02, {"drops": True})],
    "chat.postMessage": [(0.01, RATE_LIMITED), (0.02, {"status": 503})],
    "chat.update": [(0.01, RATE_LIMITED), (0.02, {"acts": True, "drops": True})],
}
# To show that the run can fail, the bot is started with one of these applied.
GUARDS = {
    "look-up": (
        "bot.services.ispring.GuardedClient.clashes",
        "lambda self, users: at_once([None] * len(users))",
    ),
    "gate": (
        "bot.worker.last_check.LastCheck.verdict",
        "lambda self, item: at_once(gate.Allowed('', item.approvals, item.allowed_under))",
    ),
    "whole account": (
        "bot.domain.changes.full_update._fields",
        "lambda change, *_: {each.name: each.value for each in change.edits}",
    ),
    "allowance": ("bot.operations.allowance.ALLOWANCE", "1000"),
    "quorum": (
        "bot.domain.approval.panel.Quorum.lacks",
        "lambda self, approvals: int(self.deciders.isdisjoint(approvals))",
    ),
}
LEADS_AT_ONCE = 8
_PATIENCE = 180
# The database only says when to stop waiting. The verdict does not read it.
_BUSY = "SELECT 1 FROM people WHERE due_at < {by} UNION SELECT 1 FROM requests WHERE announcing"


class Storm:
    def __init__(
        self,
        world,
        postgres=None,
        *,
        seed,
        requests,
        kills=0,
        policy_changes=0,
        outages=0,
        outage_seconds=TAKEOVER + 1,
        without=(),
    ):
        self.world, self.random, self._people = world, random.Random(seed), People(world)
        self._postgres, self._outage_seconds = postgres, outage_seconds
        logins = (f"p{number}@example.com" for number in range(requests))
        self.wishes = {login: Wish.drawn(self.random, login) for login in logins}
        errands.hand_out(list(self.wishes.values()), world, random.Random(f"{seed} errands"))
        self._blows = [self._kill] * kills + [self._change_policy] * policy_changes + [self._outage] * outages
        self.random.shuffle(self._blows)
        self.reigns, self._bots, self._mishaps = [], {}, MISHAPS
        self._requests, self._begun, self._struck, self._changes = requests, 0, 0, 0
        # Odd while a click may come to nothing through no fault of the bot.
        self._upheaval = 0
        self._program = patched(dict(map(GUARDS.get, without))) if without else ("-m", "bot")

    @property
    def _policy(self):
        return POLICIES[self._changes % len(POLICIES)]

    @property
    def _may_begin(self):
        """Requests may not run far ahead of the blows, or the last blows would hit an idle bot."""
        return self._struck == len(self._blows) or self._begun <= self._point_of(self._struck + 2)

    async def run(self):
        world = self.world
        world.workspace.add_user(THIRD_ADMIN, "Theo Third", {"email": "theo@example.com"})
        world.workspace.channels[CHANNEL].members.add(THIRD_ADMIN)
        await asyncio.gather(*(self._spawn() for _ in range(2 if self._postgres else 1)))
        world.ispring.mishaps.latency = 0.02
        world.ispring.mishaps.by_chance = world.slack.mishaps.by_chance = self._mishap
        wishes = iter(list(self.wishes.values()))
        work = asyncio.gather(self._strike(), *(self._lead(wishes) for _ in range(LEADS_AT_ONCE)))
        while not (await asyncio.wait([work], timeout=1))[0]:
            await self._people.retry(self.wishes)
        await work
        # A change of four calls fails nearly every other try, and the bot's pauses grow to a minute.
        # So the chance mishaps end here, or the verdict would call lost what is only still being tried.
        self._mishaps = {}
        deadline = time.monotonic() + _PATIENCE
        while time.monotonic() < deadline and await self._follow_up():
            await asyncio.sleep(0.5)

    async def _follow_up(self):
        """False once there is nothing left for the bot, or for anyone, to do."""
        is_busy = self.world.sql(_BUSY.format(by=time.time() + 90))
        clicked = [await self._people.retry(self.wishes), await self._people.answer_again(self.wishes)]
        return is_busy or any(clicked)

    def _mishap(self, call):
        if call in errands.WRITES:
            wish = self.wishes[self.world.ispring.calls[-1].login]
            # A change takes several calls, and any of them may be the one that fails.
            if wish.is_put_off or (
                wish.faults and (not wish.errand or wish.errand.is_refused_at_this_call())
            ):
                return Mishap(**(RATE_LIMITED if wish.is_put_off else wish.faults.pop(0)))
        chances = self._mishaps.get(call, ())
        return next((Mishap(**how) for chance, how in chances if self.random.random() < chance), None)

    async def _lead(self, wishes):
        for wish in wishes:
            await until(lambda: self._may_begin, seconds=300)
            self._begun += 1
            # A learner can be cancelled only while it waits for iSpring.
            wish.is_put_off = not wish.rank and wish.cancels_after is not None
            await self._people.ask(wish)
            if wish.rank or wish.is_put_off:
                buttons = await self._people.buttons(wish)
                wish.is_put_off = False
                await self._decide(wish, buttons)

    async def _decide(self, wish, buttons):
        """Those whose clicks met an outage or a change of policy click again afterwards."""
        while buttons:
            upheaval, wish.decided_under = self._upheaval, self._policy
            await self._people.click_at_once(wish, buttons)
            if upheaval == self._upheaval and upheaval % 2 == 0:
                return
            await until(lambda: self._upheaval % 2 == 0, seconds=300)

    async def _strike(self):
        for blow in self._blows:
            await until(lambda: self._begun >= self._point_of(self._struck + 1), seconds=300)
            await asyncio.sleep(self.random.uniform(0, 0.3))
            await blow()
            self._struck += 1

    def _point_of(self, blow):
        return blow * self._requests // (len(self._blows) + 1)

    async def _kill(self):
        await self._restart(self.random.choice(list(self._bots)), kill=True)

    async def _change_policy(self):
        """One request is approved before the change and sent after it. Replicas restart one by one."""
        approvers = self._policy.approvers[: self._policy.quorums[1]]
        wish = Wish(f"c{self._changes}@example.com", 1, [(who, "Approve") for who in approvers])
        self.wishes[wish.login], wish.is_put_off = wish, True
        await self._people.ask(wish)
        await self._decide(wish, await self._people.buttons(wish))
        await until(lambda: wish.login in self.world.sent, seconds=120)
        self._upheaval += 1
        self._changes += 1
        for bot in list(self._bots):
            await self._restart(bot, kill=False)
        self._upheaval += 1
        wish.is_put_off = False

    async def _outage(self):
        self._upheaval += 1
        async with self._postgres.stopped() if self._postgres else self._locked():
            await asyncio.sleep(self._outage_seconds)
        self._upheaval += 1

    @asynccontextmanager
    async def _locked(self):
        path = self.world.folder / "bot.db"
        with closing(sqlite3.connect(path, 60, isolation_level=None, check_same_thread=False)) as other:
            await asyncio.to_thread(other.execute, "BEGIN IMMEDIATE")
            yield

    async def _restart(self, bot, *, kill):
        reign = self._bots.pop(bot)
        await bot.stop(kill=kill)
        reign.ended = time.monotonic()
        if self._bots:
            self.world.route_to(*self._bots)
        await self._spawn()

    async def _spawn(self):
        self.reigns.append(reign := Reign(self._policy, time.monotonic()))
        self._bots[await self.world.spawn(self._program, approvers=reign.policy.entries, **CONFIG)] = reign
        self.world.route_to(*self._bots)
