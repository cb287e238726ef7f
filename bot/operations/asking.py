"""What every way of asking shares: who may, how often, and storing the request."""

import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from bot.config.model import Config
from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.gate import Allowed, NeedsApproval, PolicyFault, Verdict
from bot.domain.approval.rights import Rights
from bot.domain.changes.plan_keys import allowed_plan_keys
from bot.domain.changes.union import Change
from bot.domain.changes.validation import MAX_REASON, text_problem
from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Power
from bot.domain.requests.request import Kind, NewItem
from bot.domain.states import State
from bot.operations.suggestions import following_denials
from bot.services import Services
from bot.store import alerts, claims, items, queries, requests
from bot.store.alerts import Subject
from bot.store.database import Transaction
from bot.text.normalise import tidy_lines

# The fields on which the gate's verdict depends. While one of them is wrong, the verdict means nothing.
_JUDGED_FIELDS = ("department", "roles", "managed_departments")


class AlreadySent(Refused):
    """A second press of a modal's submit button, after the first has made a request."""

    def __init__(self) -> None:
        super().__init__("This was already sent, and one request was made. Its card shows how it stands.")


@dataclass(frozen=True, slots=True)
class Submission:
    """What every submitted modal gives for its request: who asks, from where, and why."""

    # A second press of the submit button has the same id, which is how it is kept from making a request.
    id: str
    requester: str
    channel: str | None
    reason: str
    # The id of the request that this one edits.
    resubmits: str = ""

    def check_reason(self) -> None:
        if problem := text_problem(self.reason, MAX_REASON):
            raise Invalid({"reason": problem})

    def admit(self, tx: Transaction, config: Config) -> None:
        """Raise Refused if this was submitted before, or the requester has reached the hourly limit."""
        is_repeated, count = queries.asked_before(tx.connection, self.id, self.requester, tx.now - 3600)
        if is_repeated:
            raise AlreadySent
        if count >= (most := config.limits.requests_per_hour):
            raise Refused(
                f"You have made {most} requests in an hour, uploads included, which is the limit. "
                "Wait a while. One spreadsheet can hold many people."
            )


async def rights_to_ask(services: Services, user_id: str, power: Power | None = Power.CREATE) -> Rights:
    """Return the rights, if the user has this power in some department. With None, any power will do.

    Otherwise it raises Refused, with a message that says who can help.
    """
    await services.directory.ensure()
    rights = await services.rights(user_id)
    if power not in (None, Power.CREATE) and not services.config.ispring.rest:
        raise Refused(wording.NO_REST_TO_CHANGE)
    if not rights.may_ask(user_id, power):
        verb = "request" if power in (None, Power.CREATE) else power
        raise Refused(f"You are not set up to {verb} iSpring accounts. Ask {rights.whom_to_ask}.")
    if services.directory.current is None:
        raise Refused(services.directory.why_missing)
    if not rights.branches(user_id, power):
        # The user's departments may be newer than the bot's copy of the directory.
        await services.directory.refresh(within=1, if_older_than=60)
        rights = await services.rights(user_id)
    if not rights.branches(user_id, power):
        fault = " ".join(
            each.fault for each in rights.entries if each.fault and rights.is_in(user_id, each.entry)
        )
        await services.db.write(alerts.add, Subject.POLICY_FAULT, fault)
        raise Refused(
            f"The bot cannot tell which departments are yours. {fault} The approvers have been told."
        )
    return rights


async def check_not_sent(services: Services, submission: Submission) -> None:
    """Raise AlreadySent for a second press of the button.

    Call it before looking at the account: the first press may have changed that, and the refusal would then
    give the wrong reason.
    """
    if await services.db.read(queries.submitted_as, submission.id):
        raise AlreadySent


def check_unclaimed(connection: sa.Connection, changes: Sequence[Change]) -> None:
    """Raise Refused if an open request has the account, login or e-mail of one of these changes."""
    if field := next(filter(None, claims.taken(connection, changes)), None):
        raise Refused(wording.already_requested(field))


async def check_and_make_item(
    services: Services, submission: Submission, change: Kind, problems: dict[str, str], rights: Rights
) -> NewItem[Kind]:
    """Check a form's reason, ask the gate about its change, and return the item to store.

    What is wrong is added to `problems`, the validator's findings by field. If there are any, they are raised
    as Invalid. A fault in the policy is also reported to the approvers.
    """
    if problem := text_problem(submission.reason, MAX_REASON):
        problems["reason"] = problem
    if "courses" in problems and not rights.may_ask(submission.requester, Power.ENROL):
        # The validator's message would suggest the titles of courses, which this user has no right to see.
        problems["courses"] = "You are not set up to enrol people."
    verdict = gate.judge(change, submission.requester, (), rights)
    new = NewItem.judged(change, verdict)
    if new.state is State.WRONG and problems.keys().isdisjoint(_JUDGED_FIELDS):
        field = "roles" if isinstance(verdict, Allowed | NeedsApproval) else verdict.field
        problems.setdefault(field, new.detail)
        await report_faults(services, [verdict])
    if problems:
        raise Invalid(problems)
    return new


def store(
    tx: Transaction,
    submission: Submission,
    new: Sequence[NewItem[Change]],
    rights: Rights,
    *,
    source: str | None = None,
    sealed_password: bytes | None = None,
) -> str:
    """Store a request with its items, and return its id. `source` names its file or list, if it has one."""
    requester, reason = submission.requester, tidy_lines(submission.reason)
    request_id = requests.add(
        tx,
        submission=submission.id,
        requester=requester,
        channel=submission.channel,
        reason=reason,
        source=source,
        kind=new[0].change.kind,
    )
    following = following_denials(tx, new, submission.resubmits)
    items.add(tx, request_id, following, rights.member(requester), reason, sealed_password)
    return request_id


async def report_faults(services: Services, verdicts: Iterable[Verdict]) -> None:
    """Alert the approvers to each fault in the policy that these verdicts ran into."""
    for why in {verdict.why for verdict in verdicts if isinstance(verdict, PolicyFault)}:
        await services.db.write(alerts.add, Subject.POLICY_FAULT, why)


def new_password() -> str:
    """Return a random password that meets iSpring's strictest rule and has no look-alike characters."""
    lower, upper, digits = "abcdefghijkmnpqrstuvwxyz", "ABCDEFGHJKLMNPQRSTUVWXYZ", "23456789"
    rest = [secrets.choice(lower + upper + digits) for _ in range(17)]
    return "".join([*map(secrets.choice, (upper, lower, digits)), *rest])


def usable_plan_keys(user: str, rights: Rights, *, has_rest: bool) -> list[str]:
    """Return which of the courses and dates this user can ask for with a new account."""
    keys = allowed_plan_keys(lambda power: has_rest and rights.may_ask(user, power))
    # Ending a role takes no power of its own, but it does take the REST API.
    return [key for key in keys if has_rest or key != "role_end"]
