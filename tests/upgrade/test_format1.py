"""This version takes over what release 0.1.0 left at a kill -9, which `freeze_format1.py` describes.

Only what users and the simulators can see is checked, so that no change inside the bot has to touch this.
"""

import csv
import io
import re
from collections import Counter
from functools import partial
from pathlib import Path

import pytest

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.upgrade import snapshot
from tests.world import holding, shows, told

pytestmark = [pytest.mark.both_engines, pytest.mark.new_database]

CREATED, IMPORT = "✅ Created", "Import of 11 rows"
ALREADY_MADE = ["unheard", "unread", "unclear-made", "fault-made"]
STILL_TO_SEND = [
    "unsent",
    "unclear-lost",
    "requeued",
    "throttled",
    "approved",
    "held",
    "enqueued",
    "doubt-lost",
]


def login(name):
    return f"{name}@example.com"


class Upgraded:
    def __init__(self, world, frozen):
        self.world, self.frozen, self.clients = world, frozen, frozen.clients
        self.accounts_before = {user.login for user in world.account.users.values()}

    def cards(self, name, among=None):
        # The release gave the login a field of its own. Now it is in the title, or follows it.
        words = name if name.startswith("Import") else f"(Login\n|account for |· ){re.escape(login(name))}"
        messages = self.world.cards() if among is None else among
        return [each for each in messages if not each.thread_ts and re.search(words, each.text)]

    async def card(self, name, words=""):
        """The latest one, once it says this."""
        return await shows(lambda: next(reversed(self.cards(name)), None), words)

    async def press(self, user, name, button, nth=0):
        """The button as the release posted it, on the card or in its thread. Returns who pressed it."""
        (card,) = self.cards(name, self.frozen.messages)
        thread = [each for each in self.frozen.messages if card.ts in (each.ts, each.thread_ts)]
        person = self.world.person(user)
        await person.click(next(each for each in thread if button in each.buttons), button, nth)
        return person

    async def deny(self, name, nth=0):
        admin = await self.press(ADMIN, name, "Deny", nth)
        await admin.fill(reason="Not needed")
        assert await admin.submit() == {}

    def account(self, name):
        return self.world.account.user(login(name))

    def roles(self, name):
        return self.world.account.role_titles(self.account(name))

    async def created(self, *names):
        for name in names:
            card = await self.card(name, CREATED)
            assert self.account(name).id in await self.world.details(card)
            # Only a look-up vouches for these accounts, so a password comes with a warning.
            warnings = card.text.count("⚠️ The bot never had iSpring's word") if name in ALREADY_MADE else 0
            assert card.text.count("⚠️") == warnings
            await self.world.outcome(card, CREATED)

    async def left_alone(self):
        """Waits for all that goes on with nobody's help."""
        # A dead replica's jobs are taken over in real time, so the clock waits for that.
        await self.card("unposted", "Waiting for approval")

        def ended():
            cards = [self.cards(name) for name in (*ALREADY_MADE, *STILL_TO_SEND, "fault-lost")]
            return all(each and (CREATED in each[0].text or "Failed" in each[0].text) for each in cards)

        # Steps so short that this gives up before the bot's 30 minutes of patience could end.
        await self.world.pass_time(3, ended)
        await self.created(*ALREADY_MADE, *STILL_TO_SEND)

    def check(self, *sent):
        """What must hold in the end. `sent` names those whom the test's own steps have created."""
        world, expected = self.world, sorted(map(login, (*STILL_TO_SEND, *sent)))
        assert sorted(world.sent) == expected
        assert {user.login for user in world.account.users.values()} == {*self.accounts_before, *expected}

        requests = Counter(card.button(card.buttons[0])[1]["value"] for card in self.requests())
        assert set(requests.values()) == {1}
        assert requests.keys() == {row["request"] for row in world.audit()}
        for card in self.requests():
            thread = [each.text for each in world.workspace.thread(card)]
            assert len(set(thread)) == len(thread), thread
            assert sum("asks for" in text for text in thread) <= 1, thread

        # A later version may add columns.
        before = self.frozen.audit
        assert [{key: row[key] for key in before[0]} for row in world.audit()[: len(before)]] == before

    def requests(self):
        return [card for card in self.world.cards() if "Asked by" in card.text]


@pytest.fixture
async def restored(world):
    return Upgraded(world, await snapshot.restore(world, Path(__file__).with_name("format1")))


@pytest.fixture
async def upgraded(restored):
    await restored.world.start()
    await restored.left_alone()
    return restored


async def test_work_under_way_finishes_and_posted_buttons_work(upgraded, world):
    await answer_questions(upgraded, world)
    await mend_failures(upgraded)
    await decide_the_import(upgraded, world)
    await read_passwords(upgraded)
    for name, words in (("denied", "Not this quarter"), ("cancelled", "Cancelled"), ("expired", "Expired")):
        await upgraded.card(name, words)
    await upgraded.card("denying", "Waiting for approval")
    upgraded.check(
        *("waiting", "typed", "reminded", "halfway", "unposted"),
        *("seatless", "rejected", "fault-lost"),
        *(f"row-{number}" for number in (1, 3, 4, 5, 6, 7, 8)),
    )


async def answer_questions(upgraded, world):
    await told(await upgraded.press(ADMIN, "typed", "Details"), "Zoë")
    await told(await upgraded.press(LEAD, "waiting", "Approve"), "Nobody decides their own")
    await told(await upgraded.press(ADMIN, "halfway", "Approve"), "already approved")
    await upgraded.card("halfway", "1 of 2")
    for name in ("waiting", "typed", "reminded", "halfway"):
        await upgraded.press(SECOND_ADMIN, name, "Approve")
    await world.admin.click(await world.question(await upgraded.card("unposted")), "Approve")
    await upgraded.deny("to-deny")
    await upgraded.press(LEAD, "to-cancel", "Cancel request")

    await upgraded.created("waiting", "typed", "reminded", "halfway", "unposted")
    await upgraded.card("to-deny", "Denied")
    await upgraded.card("to-cancel", "Cancelled")
    assert upgraded.roles("halfway") == ["Account Administrator"]
    user, id_of = upgraded.account("typed"), world.account.id_of
    assert (user.fields["first_name"], user.fields["last_name"]) == ("Zoë", "O'Brien")
    assert (user.department, user.groups) == (id_of("Sales"), [id_of("Safety")])
    assert user.roles == {id_of("Publisher"): [id_of("Sales")]}


async def mend_failures(upgraded):
    # It was sent with no look-up before, so finding it proves nothing.
    await upgraded.press(ADMIN, "doubt-made", "The account exists")
    await upgraded.card("doubt-made", "found the account")
    await upgraded.world.lead.click(await upgraded.card("fault-lost", "Failed"), "Retry")
    # Its approval still counts.
    await upgraded.press(LEAD, "seatless", "Retry")
    assert "Retry" not in (await upgraded.card("rejected", "Failed")).buttons
    await upgraded.world.send(await upgraded.press(LEAD, "rejected", "Edit and resubmit"))
    await upgraded.created("fault-lost", "seatless", "rejected")


async def decide_the_import(upgraded, world):
    await upgraded.press(ADMIN, IMPORT, "Approve")
    card = await upgraded.card(IMPORT, "2 created")
    await upgraded.deny(IMPORT, nth=1)
    await upgraded.press(ADMIN, IMPORT, "Approve all")
    report = await world.report(card)
    assert {row["Login"]: row["Outcome"] for row in csv.DictReader(io.StringIO(report))} == {
        **{login(f"row-{each}"): "created" for each in ("created", 1, 3, 4, 5, 6, 7, 8)},
        login("row-2"): "denied",
        login("row-there"): "already there",
        login("row-wrong"): "wrong",
    }
    await upgraded.press(LEAD, IMPORT, "Send me the report")
    await holding(lambda: world.lead.direct_messages, "report.csv")


async def read_passwords(upgraded):
    for name in ("typed", "approved", "requeued", "seatless"):
        assert upgraded.account(name).password == f"Pass <&> of {name}"
    lead = await upgraded.press(LEAD, "created", "Show password")
    assert upgraded.account("created").password in lead.modal.text
    for name in ("unsent", "unheard"):
        await lead.click(await upgraded.card(name), "Show password")
        assert upgraded.account(name).password in lead.modal.text


async def test_open_modals_and_home_tabs_work(upgraded, world):
    await use_home(upgraded, world)
    await submit_forms(upgraded, world)
    await confirm_previews(upgraded, world)
    upgraded.check("form", "redrawn", "seen-ready", "seen-admin", "pasted", "unshown", "unopened", "reminded")


async def use_home(upgraded, world):
    homes = upgraded.frozen.homes
    for button, field in (("New request", "email"), ("Import a spreadsheet", "rows")):
        await world.lead.click(homes[LEAD], button)
        assert field in world.lead.modal.inputs
    for user, button, page in ((SECOND_ADMIN, "← Previous", "Page 1 of 2"), (ADMIN, "Next →", "Page 2 of 2")):
        await world.person(user).click(homes[user], button)
        await until(partial(was_published, world, user, page))
    await world.admin.click(homes[ADMIN], "Approve")
    await upgraded.created("reminded")


def was_published(world, user, words):
    """At any time, since a refresh that was under way may draw the old page once more."""
    published = (call.arguments for call in world.slack.called("views.publish"))
    return any(each["user_id"] == user and words in str(each["view"]) for each in published)


async def submit_forms(upgraded, world):
    assert await upgraded.clients["denial"].submit() == {}
    await upgraded.card("denying", "Typed before the upgrade")
    await world.admin.click(await world.question(await world.send(upgraded.clients["form"])), "Approve")

    lead = upgraded.clients["redrawn form"]
    await lead.click(lead.modal, "More profile fields")
    await lead.fill(preset="Starter")
    await world.send(lead)

    await upgraded.created("form", "redrawn")
    user = upgraded.account("form")
    assert (user.fields["first_name"], user.password) == ("Zoë", "Pass <&> of form")
    assert upgraded.roles("form") == ["Publisher"]
    assert upgraded.account("redrawn").groups == [world.account.id_of("Onboarding")]


async def confirm_previews(upgraded, world):
    lead = upgraded.clients["preview"]
    await lead.click(lead.modal, "Send me every row")
    await holding(lambda: lead.direct_messages, "preview.csv")
    card = await world.send(lead)
    for words in ("1 created", "1 awaiting approval", "1 wrong"):
        await shows(card, words)
    assert not upgraded.account("seen-admin")
    await world.question(card)
    await world.admin.click(await world.reply(card, login("seen-admin")), "Approve")
    await shows(card, "2 created")
    assert upgraded.roles("seen-admin") == ["Publisher"]

    lead = upgraded.clients["upload"]
    await lead.click(lead.modal, "Send me a template")
    await holding(lambda: lead.direct_messages, "template.csv")
    assert await lead.submit() == {}
    for name in ("upload", "unshown preview", "unopened preview"):
        await shows(upgraded.clients[name].modal, "1 ready")
        await shows(await world.send(upgraded.clients[name]), "1 created")


async def test_a_hold_lasts_and_its_alert_is_posted(restored, world):
    world.env["ISPRING_CLIENT_SECRET"] = "still refused"
    await world.start()
    alert = await holding(world.cards, "all requests are on hold")
    assert {ADMIN, SECOND_ADMIN} <= alert.mentions
    for name in ("held", "enqueued"):
        await restored.card(name, "On hold")
    assert world.sent == []


async def test_where_look_ups_are_still_refused_an_approver_s_buttons_settle_it(restored, world):
    world.account.readings.has_rest = False
    await world.start()
    await restored.press(ADMIN, "doubt-made", "The account exists")
    await restored.card("doubt-made", "found the account")
    await restored.press(ADMIN, "doubt-lost", "There is no account")
    await restored.card("doubt-lost", "Failed")
