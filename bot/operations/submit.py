"""A lead asks for one account."""

from collections.abc import Collection
from dataclasses import replace

import structlog

from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.panel import panel_for
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules, validate
from bot.domain.errors import Invalid, NeedsConfirmation
from bot.domain.policy import Power
from bot.operations import offers
from bot.operations.asking import Submission, check_and_make_item, new_password, rights_to_ask, store
from bot.operations.suggestions import domain_meant
from bot.services import Services
from bot.store import claims
from bot.store.database import Transaction
from bot.text.contacts import domain_of
from bot.text.normalise import fold

log = structlog.get_logger()


async def submit(
    services: Services, submission: Submission, draft: Draft, warned: Collection[str] = ()
) -> None:
    """Check the form, and store a request for a new account.

    Raises Invalid with every rule that the form breaks, or NeedsConfirmation with the warnings whose keys are
    not in `warned`.
    """
    requester = submission.requester
    rights = await rights_to_ask(services, requester)
    creation, problems = validate(draft, rights.directory, services.rules)
    new = await check_and_make_item(services, submission, creation, problems, rights)
    warnings = await _warnings(services, rights, requester, creation)
    if unseen := {about: text for about, text in warnings.items() if about not in warned}:
        raise NeedsConfirmation(unseen)
    account = await offers.quick_look_up(services, creation)
    password = new_password() if draft.generate_password else draft.password
    sealed = services.vault.seal(password.encode()) if password else None
    # The id is the form's, and one open form can be submitted for several people in turn. Add the login, so
    # that only a second submission for the same person counts as a repeat.
    submission = replace(submission, id=f"{submission.id} {fold(creation.login)}")

    def record(tx: Transaction) -> str:
        submission.admit(tx, services.config)
        if account:
            field = _typed_in(creation.clashing_field(account), draft)
            raise offers.already_there(creation, account, field, requester, rights)
        if claim := claims.taken(tx.connection, [creation])[0]:
            raise Invalid({_typed_in(claim, draft): wording.already_requested(claim)})
        return store(tx, submission, [new], rights, sealed_password=sealed)

    log.info("submitted", request=await services.db.write(record), by=requester)


def who_would_approve(draft: Draft, requester: str, rights: Rights, rules: Rules) -> str:
    """Return a sentence on who would approve a form that is still being filled in, or "" if nobody need.

    If the roles are wrong, or nobody could approve them, it says that instead.
    """
    if not (draft.roles or rights.policy.approve_learners):
        return ""
    department = draft.department or min(rights.branches(requester, Power.CREATE), default="")
    creation, problems = validate(replace(draft, department=department), rights.directory, rules)
    if "roles" in problems:
        return problems["roles"]
    if not rights.policy.needs_approval(creation.access):
        return ""
    panel = panel_for(creation, requester, rights)
    if not panel.can_approve:
        return gate.shortage(panel, creation.stake, rights) if draft.department else "This needs approval."
    awaited, total = panel.awaited((), backups=False), panel.total(())
    names = rights.names(sorted(awaited)[:10], "or" if total == 1 else "and")
    return f"{names} will be asked to approve" + (f"; it takes {total}." if total > 1 else ".")


async def _warnings(services: Services, rights: Rights, requester: str, creation: Creation) -> dict[str, str]:
    """Return what is allowed but may be a mistake: each warning's text, under a key for what it is about."""
    warnings = {}
    if meant := await domain_meant(services, rights, requester, creation.email):
        typed = domain_of(creation.email)
        warnings[typed] = (
            f"The e-mail ends in {typed}. Did you mean {meant}? If it is right, press Request again."
        )
    if (
        not (creation.email_invitation or creation.sms_invitation)
        and creation.password_source is PasswordSource.NONE
    ):
        warnings["no way in"] = (
            "With no invitation and no password, this person has no way to sign in. "
            "If that is what you want, or you have single sign-on, press Request again."
        )
    return warnings


def _typed_in(field: str, draft: Draft) -> str:
    """Return the field to show a clash under. If no login was typed, the e-mail is the login."""
    return field if draft.login.strip() else "email"
