"""A lead asks to deactivate one account, or a list of them."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import structlog

from bot.domain import gate, wording
from bot.domain.deactivation import ALLOWANCE, Deactivation
from bot.domain.errors import Doubtful, Invalid, Refused
from bot.domain.policy import Power
from bot.domain.request import NewItem
from bot.domain.rights import Rights
from bot.domain.snapshot import Snapshot
from bot.domain.states import State
from bot.domain.text import counted, fold, quoted, tidy
from bot.operations import accounts
from bot.operations.asking import Submission, check_not_sent, rights_to_ask, store
from bot.services import Services
from bot.store import history, queries, records
from bot.store.database import Transaction

log = structlog.get_logger()

MOST_PEOPLE = 200
_ADDRESS = re.compile(r"""[^\s<>"'“”(),;:]+(?:'[^\s<>"“”(),;:]+)?@[\w.-]*\w""")
_MOST_EXPLAINED = 10


def keys_in(text: str) -> list[str]:
    """Each e-mail or login of a pasted list. Beside an address, the rest of a line is taken for a name."""
    keys: dict[str, str] = {}
    for line in text.splitlines():
        pieces = [tidy(piece).strip(" `'\"“”•-*") for piece in re.split("[,;\t]", line)]
        for key in filter(None, _ADDRESS.findall(tidy(line)) or pieces):
            keys.setdefault(fold(key), key[:255])
    return list(keys.values())


async def deactivate_one(services: Services, submission: Submission, account_id: str) -> None:
    await check_not_sent(services, submission)
    who = accounts.Who(id=account_id)
    account, rights = await accounts.to_act_on(services, submission.requester, Power.DEACTIVATE, who)
    await deactivate(services, submission, [account], rights)


async def deactivate_listed(
    services: Services, submission: Submission, keys: Sequence[str], *, left_out: Sequence[str]
) -> None:
    """Raises Doubtful once, to say who cannot be deactivated. `left_out` are those already spoken of."""
    await check_not_sent(services, submission)
    await rights_to_ask(services, submission.requester, Power.DEACTIVATE)
    if not 0 < len(keys) <= MOST_PEOPLE:
        raise Invalid({"people": f"Pick a person, or list up to {MOST_PEOPLE} e-mails or logins."})
    found = await accounts.look_up(services, [*keys, *(word for key in keys for word in key.split())])
    rights = await services.rights(submission.requester)
    claims = await services.db.read(queries.claimed, [Deactivation(before=each) for each in found])
    claimed = {
        each.id: wording.already_requested(field) for each, field in zip(found, claims, strict=True) if field
    }
    good, bad = {}, {}
    for key, fitting in _matches(keys, found).items():
        if len(fitting) != 1:
            bad[key] = accounts.why_not_one(key, len(fitting), services.config.command)
        elif why := accounts.objection(
            fitting[0], submission.requester, Power.DEACTIVATE, rights
        ) or claimed.get(fitting[0].id):
            bad[key] = f"{quoted(key)}: {why}"
        else:
            good[fitting[0].id] = fitting[0]
    explained = [*list(bad.values())[:_MOST_EXPLAINED], *["…"] * (len(bad) > _MOST_EXPLAINED)]
    if not good:
        raise Invalid({"people": " ".join(explained)})
    if bad and (mark := _mark(bad, good)) not in left_out:
        rest = f"Mend the list, or press Deactivate again for the other {counted(len(good), 'account')}."
        raise Doubtful({mark: "\n".join([f"{len(bad)} cannot be deactivated:", *explained, rest])})
    await deactivate(services, submission, list(good.values()), rights)


async def deactivate(
    services: Services, submission: Submission, found: Sequence[Snapshot], rights: Rights
) -> None:
    submission.check_reason()
    requester, changes = submission.requester, [Deactivation(before=each.for_storing()) for each in found]

    def record(tx: Transaction) -> str:
        # Two submissions at once must not each see an unused allowance.
        records.take_turns(tx, f"deactivations by {requester}")
        submission.admit(tx, services.config)
        if field := next(filter(None, queries.claimed(tx.connection, changes)), None):
            raise Refused(wording.already_requested(field))
        used = history.deactivations_since(tx.connection, requester, tx.now - 24 * 3600)
        new = [
            _judged(
                replace(change, is_past_allowance=used + row > ALLOWANCE),
                row * (len(changes) > 1),
                requester,
                rights,
            )
            for row, change in enumerate(changes, 1)
        ]
        return store(tx, submission, new, rights, source="a list" if len(new) > 1 else None)

    log.info("submitted", request=await services.db.write(record), by=requester, kind=Power.DEACTIVATE.value)


def _judged(change: Deactivation, row: int, requester: str, rights: Rights) -> NewItem[Deactivation]:
    new = NewItem.judged(change, gate.judge(change, requester, (), rights), row)
    if new.state is State.WRONG:
        limit = f"Past {ALLOWANCE} deactivations in a day, each needs approval. " * change.is_past_allowance
        raise Refused(f"{change.login} cannot be deactivated. {limit}{new.detail}")
    return new


def _matches(keys: Sequence[str], found: Sequence[Snapshot]) -> dict[str, list[Snapshot]]:
    by_key = defaultdict(list)
    for account in found:
        for key in {fold(account.login), fold(account.email)}:
            by_key[key].append(account)
    matches: dict[str, list[Snapshot]] = {}
    for key in keys:
        # A login may hold a space. So words count singly only if each is an account's: half a name may be.
        is_several = fold(key) not in by_key and all(fold(word) in by_key for word in key.split())
        matches |= {each: by_key.get(fold(each), []) for each in (key.split() if is_several else [key])}
    return matches


def _mark(*groups: Iterable[str]) -> str:
    return hashlib.sha256(repr([sorted(each) for each in groups]).encode()).hexdigest()[:12]
