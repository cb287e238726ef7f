"""Steps in a world restored from format2/, and what must hold in the end."""

import re
from collections import Counter
from copy import deepcopy

from bot.sandbox.company import CHANNEL
from bot.sandbox.serving import until
from tests.world import shows

# The calls that must reach iSpring with nobody's help. Those that it had acted on must not come again.
LEFT_TO_SEND = {
    "addUser": "unsent approved enqueued unqueued",
    "setStatus": "off-unsent back-unsent",
    "enroll": "following",
    "scheduleDeactivation": "following",
}
WORKING = "SELECT 1 FROM people WHERE state IN ('queued', 'creating', 'sending', 'unconfirmed')"
OWED = "SELECT 1 FROM requests WHERE announcing UNION SELECT 1 FROM alerts WHERE owed"
ITEMS = 'SELECT id, request_id, "row", state FROM people'


def login(name):
    return f"{name}@example.com"


def naming(name, messages):
    """Return the messages that hold this name's login, or this title of an import."""
    pattern = name if " " in name else rf"(?<![\w-]){re.escape(login(name))}"
    return [each for each in messages if re.search(pattern, each.text)]


def calls(*tables):
    return Counter((call, login(name)) for table in tables for call in table for name in table[call].split())


class Upgraded:
    def __init__(self, world, frozen):
        self.world, self.frozen, self.clients = world, frozen, frozen.clients
        self.items_before = world.sql(ITEMS)
        self.accounts_before = deepcopy(world.account.users)

    async def card(self, name, words=""):
        """Return the latest card about this name, once it says this."""
        return await shows(lambda: next(reversed(naming(name, self.world.cards())), None), words)

    async def press(self, user, name, button):
        """Press a button as the release posted it: on a card, in its thread, or in a direct message."""
        places = (CHANNEL, self.world.workspace.direct(user))
        posted = [each for each in self.frozen.messages if each.channel in places]
        parents = {each.ts for each in naming(name, posted) if not each.thread_ts}
        (message,) = [
            each for each in posted if {each.ts, each.thread_ts} & parents and button in each.buttons
        ]
        person = self.world.person(user)
        await person.click(message, button)
        return person

    async def submit(self, modal, words):
        """Submit an open modal, and return the new card once it says this."""
        return await shows(await self.world.send(self.clients[modal]), words)

    async def approve(self, card):
        await self.world.admin.click(await self.world.question(card), "Approve")

    def account(self, name):
        return self.world.account.user(login(name))

    def standing(self, name):
        return self.world.company.standing(self.account(name))

    def plans(self, name):
        """Return the account's courses and its scheduled end."""
        return self.world.company.plans(self.account(name))

    async def left_alone(self):
        """Wait for all that goes on with nobody's help."""
        world = self.world
        # A dead replica's jobs are taken over in real time, so the clock waits for that.
        await self.card("stale", "✅ Created")
        # Steps so short that this gives up before the bot's 30 minutes of patience could end.
        await world.pass_time(3, lambda: not world.sql(f"{WORKING} AND coalesce(problem, '') != 'unsettled'"))
        await world.pass_time(3, lambda: naming("left-last", world.second.direct_messages))

    async def check(self, *sent):
        """Check that nothing is lost or doubled. `sent` holds the calls of the test's own steps."""
        world, expected = self.world, calls(LEFT_TO_SEND, *sent)
        await until(lambda: not world.sql(OWED))
        # Clearing a schedule is harmless, and takes a call for each kind of schedule.
        made = Counter(
            (each.name, each.login) for each in world.company.writes if each.name != "cancelSchedule"
        )
        assert made == expected
        touched = {name for _, name in expected}
        for id_, before in self.accounts_before.items():
            assert before.login in touched or world.account.users[id_] == before
        assert set(Counter((each.learner, each.course) for each in world.account.enrolments).values()) == {1}

        states = {tuple(key): state for *key, state in world.sql(ITEMS)}
        for *key, state in self.items_before:
            assert tuple(key) in states
            if state in ("created", "done", "denied", "cancelled", "expired", "already_there", "wrong"):
                assert states[tuple(key)] == state
        # A later version may add columns.
        before = self.frozen.audit
        assert [{key: row[key] for key in before[0]} for row in world.audit()[: len(before)]] == before

        for channel in world.workspace.channels.values():
            # A reminder comes again each day.
            messages = [each for each in channel.messages.values() if not each.text.startswith("⏰")]
            said = Counter((each.thread_ts, str(each.content)) for each in messages)
            assert [content for (_, content), times in said.items() if times > 1] == []
            questions = Counter(
                each.thread_ts for each in messages if each.thread_ts and "asks for" in each.text
            )
            assert set(questions.values()) <= {1}
        cards = [card for card in world.cards() if "Asked by" in card.text]
        requests = [card.button(card.buttons[0])[1]["value"].partition(":")[0] for card in cards]
        # The bot's own deactivations have no card: they go by direct message.
        assert sorted(requests) == sorted(
            id_
            for id_, kind, requester in world.sql("SELECT id, kind, requester FROM requests")
            if kind != "deactivate" or requester in world.workspace.users
        )
