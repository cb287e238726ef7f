"""A lead asks for one account."""

import asyncio
import secrets
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

import structlog

from bot.domain import gate, wording
from bot.domain.account import Account
from bot.domain.contacts import domain_of
from bot.domain.creation import Creation, PasswordSource
from bot.domain.draft import Draft
from bot.domain.errors import Doubtful, Invalid
from bot.domain.gate import Allowed, NeedsApproval
from bot.domain.panel import panel_for
from bot.domain.request import NewItem
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.domain.text import fold, tidy_lines
from bot.domain.validation import MAX_REASON, Rules, text_problem, validate
from bot.ispring import ISpringError
from bot.operations.asking import admit, report_faults, rights_to_ask
from bot.operations.habits import domain_meant, following_denials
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
    resubmits: str = "",
) -> None:
    """Raises Invalid with every rule that the form breaks, or else Doubtful with what was not `warned` of."""
    rights = await rights_to_ask(services, requester)
    new = await _checked(services, rights, requester, draft, reason)
    creation = new.change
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
        items.add(
            tx, request_id, following_denials(tx, [new], resubmits), rights.member(requester), reason, sealed
        )
        return request_id

    log.info("submitted", request=await services.db.write(record), by=requester)


async def _checked(services: Services, rights: Rights, requester: str, draft: Draft, reason: str) -> NewItem:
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
    return new


def who_would_approve(draft: Draft, requester: str, rights: Rights, rules: Rules) -> str:
    """A sentence for a form that is still being filled in. Empty if it needs no approval."""
    if not (draft.roles or rights.policy.approve_learners):
        return ""
    department = draft.department or min(rights.branches(requester), default="")
    creation, problems = validate(replace(draft, department=department), rights.directory, rules)
    if "roles" in problems:
        return problems["roles"]
    if not rights.policy.needs_approval(creation.access):
        return ""
    panel = panel_for(creation, requester, rights)
    if not panel.can_approve:
        return (
            gate.shortage(panel, creation.access.main_role.name, rights)
            if draft.department
            else "This needs approval."
        )
    awaited, total = panel.awaited((), backups=False), panel.total(())
    names = rights.names(sorted(awaited)[:10], "or" if total == 1 else "and")
    return f"{names} will be asked to approve" + (f"; it takes {total}." if total > 1 else ".")


async def _doubts(services: Services, rights: Rights, requester: str, creation: Creation) -> dict[str, str]:
    doubts = {}
    if meant := await domain_meant(services, rights, requester, creation.email):
        typed = domain_of(creation.email)
        doubts[typed] = (
            f"The e-mail ends in {typed}. Did you mean {meant}? If it is right, press Request again."
        )
    if (
        not (creation.email_invitation or creation.sms_invitation)
        and creation.password_source is PasswordSource.NONE
    ):
        doubts["no way in"] = (
            "With no invitation and no password, this person has no way to sign in. "
            "If that is what you want, or you have single sign-on, press Request again."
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
