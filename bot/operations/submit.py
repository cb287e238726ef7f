"""A lead asks for one account."""

import asyncio
import secrets
from contextlib import suppress

import structlog

from bot.config import Config
from bot.domain import wording
from bot.domain.errors import Invalid, Refused
from bot.domain.request import Applicant
from bot.domain.text import fold, tidy_lines
from bot.domain.user import Account, Draft, NewUser
from bot.domain.validation import MAX_REASON, text_problem, validate
from bot.ispring import ISpringError
from bot.operations.services import Services
from bot.store import changes, queries
from bot.store.database import Transaction

log = structlog.get_logger()

_LOOK_UP_SECONDS = 1


class AlreadySent(Refused):
    def __init__(self) -> None:
        super().__init__("This was already sent, and one request was made. Its card shows how it stands.")


async def submit(
    services: Services, requester: str, draft: Draft, *, reason: str, channel: str | None, form_id: str
) -> None:
    """Raises Invalid with every rule that the form breaks."""
    rights = await services.rights_to_ask(requester)
    user, problems = validate(draft, rights.directory, services.config.rules)
    if problem := text_problem(reason, MAX_REASON):
        problems["reason"] = problem
    ruling = rights.rule(requester, user)
    if ruling.refused_field and problems.keys().isdisjoint(("department", "roles", "managed_departments")):
        problems[ruling.refused_field] = ruling.why
    if problems:
        raise Invalid(problems)
    account = await _quick_look_up(services, user)
    password = _new_password() if draft.generate_password else draft.password
    sealed = services.vault.seal(password.encode()) if password else None

    def record(tx: Transaction) -> str:
        submission = f"{form_id} {fold(user.login)}"
        admit(tx, services.config, requester, submission)
        if account and (field := account.clash_with(user)):
            raise Invalid({_typed_in(field, draft): wording.already_registered(field, active=account.active)})
        if field := queries.claimed(tx.connection, [user])[0]:
            raise Invalid({_typed_in(field, draft): wording.already_requested(field)})
        return changes.add_request(
            tx,
            [Applicant.ruled(user, ruling)],
            submission=submission,
            requester=rights.member(requester),
            channel=channel,
            reason=tidy_lines(reason),
            sealed_password=sealed,
        )

    log.info("submitted", request=await services.db.write(record), by=requester)


def admit(tx: Transaction, config: Config, requester: str, submission: str) -> None:
    """Refuse a repeated submission, and a flood."""
    if queries.submitted_as(tx.connection, submission):
        raise AlreadySent
    most = config.limits.requests_per_hour
    if queries.count_since(tx.connection, requester, tx.now - 3600) >= most:
        raise Refused(
            f"You have made {most} requests in an hour, which is the limit. Wait, or import a spreadsheet."
        )


async def _quick_look_up(services: Services, user: NewUser) -> Account | None:
    """A courtesy to the lead. The job looks again, so a slow iSpring need not hold up the form."""
    with suppress(TimeoutError, ISpringError):
        async with asyncio.timeout(_LOOK_UP_SECONDS):
            found = await services.ispring.clashes([user])
            return found[0] if found else None
    return None


def _typed_in(field: str, draft: Draft) -> str:
    return field if draft.login.strip() else "email"


def _new_password() -> str:
    """Meets the strictest rule that an account can set, and has no look-alike characters."""
    lower, upper, digits = "abcdefghijkmnpqrstuvwxyz", "ABCDEFGHJKLMNPQRSTUVWXYZ", "23456789"
    rest = [secrets.choice(lower + upper + digits) for _ in range(17)]
    return "".join([*map(secrets.choice, (upper, lower, digits)), *rest])
