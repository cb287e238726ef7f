"""A lead asks for one account."""

import asyncio
import secrets
from collections.abc import Collection
from contextlib import suppress

import structlog

from bot.domain import gate, wording
from bot.domain.account import Account
from bot.domain.contacts import domain_of
from bot.domain.creation import Creation
from bot.domain.draft import Draft
from bot.domain.errors import Doubtful, Invalid
from bot.domain.gate import Allowed, NeedsApproval
from bot.domain.request import NewItem
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.domain.text import fold, tidy_lines
from bot.domain.validation import MAX_REASON, text_problem, validate
from bot.ispring import ISpringError
from bot.operations.asking import admit, report_faults, rights_to_ask
from bot.operations.habits import domain_meant
from bot.services import Services
from bot.store import items, queries, requests
from bot.store.database import Transaction

log = structlog.get_logger()

_LOOK_UP_SECONDS = 1
_JUDGED_FIELDS = ("department", "roles", "managed_departments")


async def submit(
    services: Services,
    requester: str,
    draft: Draft,
    *,
    reason: str,
    channel: str | None,
    form_id: str,
    warned: Collection[str] = (),
) -> None:
    """Raises Invalid with every rule that the form breaks, or else Doubtful with what was not `warned` of."""
    rights = await rights_to_ask(services, requester)
    creation, problems = validate(draft, rights.directory, services.config.rules)
    if problem := text_problem(reason, MAX_REASON):
        problems["reason"] = problem
    verdict = gate.judge(creation, requester, (), rights)
    new = NewItem.judged(creation, verdict)
    if new.state is State.WRONG and problems.keys().isdisjoint(_JUDGED_FIELDS):
        problems.setdefault(
            "roles" if isinstance(verdict, Allowed | NeedsApproval) else verdict.field, new.detail
        )
        await report_faults(services, [verdict])
    if problems:
        raise Invalid(problems)
    doubts = await _doubts(services, rights, requester, creation)
    if unheard := {about: text for about, text in doubts.items() if about not in warned}:
        raise Doubtful(unheard)
    account = await _quick_look_up(services, creation)
    password = _new_password() if draft.generate_password else draft.password
    sealed, reason = services.vault.seal(password.encode()) if password else None, tidy_lines(reason)

    def record(tx: Transaction) -> str:
        submission = f"{form_id} {fold(creation.login)}"
        admit(tx, services.config, requester, submission)
        if account:
            raise Invalid({_typed_in(creation.clashing_field(account), draft): creation.obstacle(account)})
        if field := queries.claimed(tx.connection, [creation])[0]:
            raise Invalid({_typed_in(field, draft): wording.already_requested(field)})
        request_id = requests.add(
            tx, submission=submission, requester=requester, channel=channel, reason=reason, source=None
        )
        items.add(tx, request_id, [new], rights.member(requester), reason, sealed)
        return request_id

    log.info("submitted", request=await services.db.write(record), by=requester)


async def _doubts(services: Services, rights: Rights, requester: str, creation: Creation) -> dict[str, str]:
    doubts = {}
    if meant := await domain_meant(services, rights, requester, creation.email):
        typed = domain_of(creation.email)
        doubts[typed] = (
            f"The e-mail ends in {typed}. Did you mean {meant}? If it is right, press Request again."
        )
    return doubts


async def _quick_look_up(services: Services, creation: Creation) -> Account | None:
    """A courtesy to the lead. The job looks again, so a slow iSpring need not hold up the form."""
    with suppress(TimeoutError, ISpringError):
        async with asyncio.timeout(_LOOK_UP_SECONDS):
            found = await services.ispring.clashes([creation])
            return found[0] if found else None
    return None


def _typed_in(field: str, draft: Draft) -> str:
    return field if draft.login.strip() else "email"


def _new_password() -> str:
    """Meets the strictest rule that an account can set, and has no look-alike characters."""
    lower, upper, digits = "abcdefghijkmnpqrstuvwxyz", "ABCDEFGHJKLMNPQRSTUVWXYZ", "23456789"
    rest = [secrets.choice(lower + upper + digits) for _ in range(17)]
    return "".join([*map(secrets.choice, (upper, lower, digits)), *rest])
