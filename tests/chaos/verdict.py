"""The promise, checked from the simulators' own records."""

import re
from collections import defaultdict

from tests.chaos.storm import APPROVERS

BREACHES = ("lost", "doubled", "unapproved", "disagreeing")


def verdict(storm):
    """The logins under each kind of breach, and under "copied": a first copy of the card was left behind."""
    world, found = storm.world, {kind: [] for kind in (*BREACHES, "copied")}
    cards, calls = defaultdict(list), defaultdict(list)
    for card in world.cards():
        cards[re.search(r"account for (\S+)", card.text)[1]].append(card)
    for call in world.ispring.called("addUser"):
        if call.acted:
            calls[call.login].append(call)
    for wish in storm.wishes:
        user, copies, sent = world.account.user(wish.login), cards[wish.login], calls[wish.login]
        text = copies[-1].text if copies else ""
        approvals = [at for who, at in wish.approved_at.items() if who in APPROVERS]
        may_wait = len(approvals) < wish.quorum and not wish.denied
        has_ended = ("✅ Created" in text or "Denied" in text) and len(
            world.workspace.thread(copies[-1])
        ) > bool(wish.quorum)
        checks = {
            "lost": not (has_ended or (may_wait and "Waiting for approval" in text)),
            "doubled": len(sent) > 1 or len({card.text.rpartition("Request ")[2] for card in copies}) > 1,
            "unapproved": user and (wish.denied or sum(at < sent[0].at for at in approvals) < wish.quorum),
            "disagreeing": (user.id not in text if user else "✅" in text)
            or any(("Denied" if user else "✅") in card.text for card in copies),
            "copied": len(copies) > 1,
        }
        for kind in filter(checks.get, checks):
            found[kind].append(wish.login)
    return found
