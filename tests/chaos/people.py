"""What leads and approvers do, going only by what Slack shows them."""

import asyncio
import re
import time
from contextlib import suppress
from dataclasses import dataclass, field

from bot.sandbox.company import COLLEAGUE, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.serving import until
from bot.sandbox.slack.dispatch import NoAck
from tests.chaos.errands import Errand
from tests.chaos.policies import APPROVERS, Policy
from tests.world import ACCOUNT_ADMIN, PUBLISHER

CLEAR_FAULT, UNKNOWN_FAULT = {"error": "Permission Denied"}, {"error": "Something odd happened"}
_FAULTS = [[CLEAR_FAULT], [UNKNOWN_FAULT], [{**UNKNOWN_FAULT, "acts": True}], [UNKNOWN_FAULT, CLEAR_FAULT]]
_VERBS = [[], [], ["Approve"], ["Approve"], ["Approve"], ["Approve", "Approve"], ["Approve", "Deny"]]
_PATIENCE = 180


@dataclass
class Wish:
    """One request, and what people did about it."""

    login: str
    # A learner, a publisher or an account administrator.
    rank: int
    clicks: list[tuple[str, str]]
    submissions: int = 1
    # What iSpring answers to its first calls.
    faults: list[dict] = field(default_factory=list)
    # How long after the others' clicks, or after iSpring has begun to take it, the lead cancels.
    cancels_after: float | None = None
    # While this is set, iSpring asks the bot to come back later.
    is_put_off: bool = False
    approved_at: dict[str, float] = field(default_factory=dict)
    decided_under: Policy | None = None
    denied: bool = False
    retries: int = 0
    was_asked_again: bool = False
    # None asks for a new account.
    errand: Errand | None = None

    @property
    def is_counted(self):
        """A learner's deactivation. Whether it needs approval depends on how many came before it."""
        return bool(self.errand) and self.errand.kind == "deactivate" and not self.rank

    @classmethod
    def drawn(cls, random, login):
        clicks = [(who, "Approve") for who in (LEAD, COLLEAGUE, OUTSIDER) if random.random() < 0.4]
        clicks += [(who, verb) for who in APPROVERS for verb in random.choice(_VERBS)]
        random.shuffle(clicks)
        wish = cls(login, random.choice([0, 0, 0, 1, 1, 2]), clicks, random.choice([1, 1, 1, 2]))
        if random.random() < 0.15:
            wish.faults = list(random.choice(_FAULTS))
        if random.random() < 0.15:
            wish.cancels_after = random.uniform(0, 0.1 if wish.rank else 1.5)
        return wish


def login_on(card):
    return re.search(r"(?:account for|Change for|activation of) (\S+)", card.text)[1]


class People:
    def __init__(self, world):
        self._world = world

    async def ask(self, wish):
        if wish.errand:
            lead = await _persist(self._open, wish)
        else:
            fields = [{}, PUBLISHER, ACCOUNT_ADMIN][wish.rank]
            lead = await _persist(self._world.fill, wish.login.partition("@")[0], **fields)
        await asyncio.gather(*(_persist(_submit, lead) for _ in range(wish.submissions)))
        if wish.is_counted:
            with suppress(TimeoutError):  # The verdict will call it lost.
                card = await until(lambda: self._card(wish, "Details"), _PATIENCE)
                wish.rank = int("Waiting for approval" in card.text)

    async def buttons(self, wish):
        """Those of a request that waits, or None if it shows none. A slow client keeps them after an edit."""

        def found():
            card = self._card(wish, "Cancel request")
            question = wish.rank and self._latest(f" {wish.login}.\n", "Approve")
            if not card or question is None:
                return None
            places = {"Cancel request": card, **dict.fromkeys(["Approve", "Deny"] * bool(question), question)}
            return {verb: (message, *message.button(verb)) for verb, message in places.items()}

        def is_in_doubt():
            """A kill cut off its call, and what may have been created cannot be cancelled."""
            card = self._card(wish, "Details")
            return card and "❓" in card.text

        with suppress(TimeoutError):  # The verdict will call it lost.
            await until(lambda: found() or is_in_doubt(), _PATIENCE)
        return found()

    async def click_at_once(self, wish, buttons):
        clicks = [self._click(wish, who, verb, buttons[verb]) for who, verb in wish.clicks if wish.rank]
        if wish.cancels_after is not None:
            clicks.append(self._click(wish, LEAD, "Cancel request", buttons["Cancel request"]))
        await asyncio.gather(*clicks)

    async def retry(self, wishes):
        """The lead and an approver both press each Retry that shows. False if none does."""
        failed = [card for card in self._world.cards() if "Retry" in card.buttons]
        clicks = []
        for card in failed:
            (wish := wishes[login_on(card)]).retries += 1
            button = (card, *card.button("Retry"))
            clicks += [self._click(wish, who, "Retry", button) for who in (LEAD, SECOND_ADMIN)]
        await asyncio.gather(*clicks)
        return bool(failed)

    async def answer_again(self, wishes):
        """Every approver approves whatever has come back to them. False if nothing has."""
        cards = {card.ts: card for card in self._world.cards()}
        questions = [
            (each, *each.button("Approve"))
            for each in self._messages()
            if "have changed, so this needs approval" in each.content["text"] and "Approve" in each.buttons
        ]
        for button in questions:
            wish = wishes[login_on(cards[button[0].thread_ts])]
            wish.was_asked_again = True
            await asyncio.gather(*(self._click(wish, who, "Approve", button) for who in APPROVERS))
        return bool(questions)

    async def _click(self, wish, who, verb, button):
        async def click():
            person = self._world.person(who)
            if verb == "Approve":
                wish.approved_at.setdefault(who, time.monotonic())
            await person.act(*button)
            if verb == "Deny" and person.modals:
                await person.fill(reason="No")
                wish.denied |= await person.submit() == {}

        if verb == "Cancel request":
            await asyncio.sleep(wish.cancels_after)
        await _persist(click)

    async def _open(self, wish):
        lead = self._world.person(LEAD)
        await lead.command(f"{wish.errand.kind} {wish.login}")
        with suppress(TimeoutError):  # A kill leaves the modal waiting.
            await until(lambda: "Asking iSpring" not in lead.modal.text, 5)
        if "submit" not in lead.modal.content:
            raise LookupError(lead.modal.text)
        await lead.fill(**wish.errand.typed)
        return lead

    def _card(self, wish, button):
        return self._latest(f" {wish.login}: ", button)

    def _messages(self):
        return self._world.workspace.channels[self._world.lead.channel].messages.values()

    def _latest(self, words, button):
        found = (each for each in reversed(self._messages()) if words in each.content["text"])
        return next((each for each in found if button in each.buttons), None)


async def _submit(lead):
    if (ack := await lead.send_submission(lead.modal)) and "already sent" not in str(ack):
        raise LookupError(ack)


async def _persist(action, *args, **kwargs):
    """A person who gets no answer, or is told to try again, tries again."""
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            return await action(*args, **kwargs)
        except (NoAck, LookupError):
            if time.monotonic() > deadline:
                raise
            await asyncio.sleep(0.2)
