"""The promise, checked from the simulators' own records."""

from collections import defaultdict

from bot.sandbox.company import LEAD
from tests.chaos.people import login_on

BREACHES = ("lost", "doubled", "unapproved", "disagreeing")
_CREATED, _REFUSALS = "✅ Created", ("Denied", "Cancelled")
# A call can be read a moment after its sender has died.
_IN_FLIGHT_SECONDS = 0.5


def verdict(storm):
    """The logins under each kind of breach, and under "copied": a first copy of the card was left behind."""
    world, found = storm.world, {kind: [] for kind in (*BREACHES, "copied")}
    cards, calls = defaultdict(list), defaultdict(list)
    for card in world.cards():
        cards[login_on(card)].append(card)
    for call in world.ispring.called("addUser"):
        calls[call.login].append(call)
    for login, wish in storm.wishes.items():
        user, copies = world.account.user(login), cards[login]
        checks = {
            "lost": not copies or _is_lost(wish, copies[-1], world.workspace.thread(copies[-1])),
            "doubled": sum(call.acted for call in calls[login]) > 1
            or len({card.button("Details")[1]["value"] for card in copies}) > 1,
            "unapproved": (user and wish.denied)
            or not all(_was_allowed(wish, call, storm.reigns) for call in calls[login]),
            "disagreeing": copies and _disagrees(wish, user, copies),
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
    ending = next((words for words in (_CREATED, *_REFUSALS) if words in card.text), None)
    # An earlier attempt's failure is no word on how it ended. Whoever cancels needs none.
    is_told = ending and any(LEAD in each.mentions and ending in each.text for each in (card, *thread))
    return not ending or not (is_told or ending == "Cancelled")


def _was_allowed(wish, call, reigns):
    """By the policy of any process that could have sent it."""
    approvals = [who for who, at in wish.approved_at.items() if at < call.at]
    senders = (each for each in reigns if each.began <= call.at <= each.ended + _IN_FLIGHT_SECONDS)
    return any(each.policy.allows(wish.rank, approvals) for each in senders)


def _disagrees(wish, user, copies):
    if user:
        return _CREATED not in copies[-1].text or any(no in card.text for no in _REFUSALS for card in copies)
    unasked = wish.cancels_after is None and "Cancelled" in copies[-1].text
    return unasked or any("✅" in card.text for card in copies)
