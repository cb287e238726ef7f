"""The requests that the bot makes itself. They are judged and audited just as a person's are."""

import secrets
from collections.abc import Sequence
from dataclasses import replace

from bot.domain.approval import gate
from bot.domain.approval.member import THE_BOT
from bot.domain.approval.rights import Rights
from bot.domain.changes.alteration import Alteration
from bot.domain.changes.deactivation import Deactivation
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.store import alerts, claims, items, requests
from bot.store.alerts import AccountList, Subject
from bot.store.database import Transaction


def ask(
    tx: Transaction,
    changes: Sequence[Alteration | Deactivation],
    rights: Rights,
    reason: str,
    *,
    channel: str | None = None,
    as_list: bool = False,
    joining: str | None = None,
) -> str | None:
    """Store a request for these changes, and return its id, or None if there was nothing to ask.

    A change is skipped if its account is claimed by an open item, or is one that the bot never touches. If
    nobody could approve one, the approvers get an alert instead.

    With `as_list`, each change is a numbered row, as in an import. `joining` is the id of such a request
    that is still open: the changes are added to it, and no new request is made.
    """
    held = claims.taken(tx.connection, changes)
    wanted = [
        change
        for change, claim in zip(changes, held, strict=True)
        if not claim and not gate.why_untouchable(change.before, rights)
    ]
    judged = [NewItem.judged(change, gate.judge(change, THE_BOT.id, (), rights)) for change in wanted]
    if undecidable := [each.change.before.id for each in judged if each.state is State.WRONG]:
        alerts.add_account_list(tx, Subject.NOBODY_DECIDES, AccountList(undecidable, words=reason))
    if not (new := [each for each in judged if each.state is not State.WRONG]):
        return None
    first_row = requests.lock(tx, joining).size + 1 if joining else 1
    request_id = joining or requests.add(
        tx,
        submission=secrets.token_hex(12),
        requester=THE_BOT.id,
        channel=channel,
        reason=reason,
        source="a list" if as_list else None,
        kind=new[0].change.kind,
    )
    rows = [replace(each, row=row if as_list else 0) for row, each in enumerate(new, first_row)]
    items.add(tx, request_id, rows, THE_BOT, reason, None)
    return request_id
