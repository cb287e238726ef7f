"""The promise, checked from the simulators' own records."""

from collections import defaultdict

from bot.sandbox.company import LEAD
from tests.chaos.errands import WRITES
from tests.chaos.people import login_on

BREACHES = ("lost", "doubled", "unapproved", "altered", "disagreeing")
_REFUSALS = ("Denied", "Cancelled")
_DONE = {
    None: "✅ Created",
    "change": "✅ Changed",
    "deactivate": "✅ Deactivated",
    "reactivate": "✅ Reactivated",
}
_FREE_DEACTIVATIONS = 5
# A call can be read a moment after its sender has died.
_IN_FLIGHT_SECONDS = 0.5


def verdict(storm):
    """The logins under each kind of breach, and under "copied": a first copy of the card was left behind."""
    world, found = storm.world, {kind: [] for kind in (*BREACHES, "copied")}
    cards, calls = defaultdict(list), defaultdict(list)
    for card in world.cards():
        cards[login_on(card)].append(card)
    for call in world.ispring.calls:
        if call.name in WRITES:
            calls[call.login].append(call)
    unasked = [login for login, wish in storm.wishes.items() if wish.is_counted and calls[login]]
    for login, wish in storm.wishes.items():
        errand, copies = wish.errand, cards[login]
        has_effect = errand.is_begun if errand else bool(world.account.user(login))
        checks = {
            "lost": not copies or _is_lost(wish, copies[-1], world.workspace.thread(copies[-1])),
            "doubled": sum(call.acted for call in calls[login] if call.name == "addUser") > 1
            or len({card.button("Details")[1]["value"] for card in copies}) > 1,
            "unapproved": (has_effect and wish.denied)
            or login in unasked[_FREE_DEACTIVATIONS:]
            or not all(_was_allowed(wish, call, storm.reigns) for call in calls[login]),
            "altered": errand and errand.strays,
            "disagreeing": copies and _disagrees(wish, has_effect, copies),
            "copied": len(copies) > 1,
        }
        for kind in filter(checks.get, checks):
            found[kind].append(login)
    return found


def tally(storm):
    """How much of each thing the storm really did."""
    wishes, cards = storm.wishes.values(), {login_on(card): card.text for card in storm.world.cards()}
    cancels = ["Cancelled" in cards.get(wish.login, "") for wish in wishes if wish.cancels_after is not None]
    return {
        **{done[2:].lower(): sum(done in text for text in cards.values()) for done in _DONE.values()},
        "retried": sum(wish.retries > 0 for wish in wishes),
        "cancelled": sum(cancels),
        "cancelled too late": cancels.count(False),
        "denied": sum(wish.denied for wish in wishes),
        "sent back to the approvers": sum(wish.was_asked_again for wish in wishes),
    }


def _is_lost(wish, card, thread):
    if "Waiting for approval" in card.text:
        is_decided = wish.denied or wish.cancels_after is not None or wish.was_asked_again
        policy = wish.decided_under  # None if the question never came.
        return is_decided or not policy or policy.allows(wish.rank, wish.approved_at)
    ending = next((words for words in (_done(wish), *_REFUSALS) if words in card.text), None)
    # An earlier attempt's failure is no word on how it ended. Whoever cancels needs none.
    is_told = ending and any(LEAD in each.mentions and ending in each.text for each in (card, *thread))
    return not ending or not (is_told or ending == "Cancelled")


def _was_allowed(wish, call, reigns):
    """By the policy of any process that could have sent it."""
    approvals = [who for who, at in wish.approved_at.items() if at < call.at]
    senders = (each for each in reigns if each.began <= call.at <= each.ended + _IN_FLIGHT_SECONDS)
    return any(each.policy.allows(wish.rank, approvals) for each in senders)


def _done(wish):
    return _DONE[wish.errand and wish.errand.kind]


def _disagrees(wish, has_effect, copies):
    if wish.errand and has_effect and not wish.errand.is_applied:
        return "✅" in copies[-1].text or "This part was done" not in copies[-1].text
    if has_effect:
        return _done(wish) not in copies[-1].text or any(
            no in card.text for no in _REFUSALS for card in copies
        )
    unasked = wish.cancels_after is None and "Cancelled" in copies[-1].text
    return unasked or any("✅" in card.text for card in copies)
