"""What every way of asking shares: who may, and how often."""

from collections.abc import Iterable

from bot.config import Config
from bot.domain.errors import Refused
from bot.domain.gate import PolicyFault, Verdict
from bot.domain.rights import Rights
from bot.services import Services
from bot.store import alerts, queries
from bot.store.alerts import Subject
from bot.store.database import Transaction


class AlreadySent(Refused):
    def __init__(self) -> None:
        super().__init__("This was already sent, and one request was made. Its card shows how it stands.")


async def rights_to_ask(services: Services, user_id: str) -> Rights:
    """Refuses anyone who may not ask for accounts, and tells them who can help."""
    await services.directory.ensure()
    rights = await services.rights(user_id)
    if not rights.may_ask(user_id):
        raise Refused(f"You are not set up to request iSpring accounts. Ask {_whom(rights)}.")
    if services.directory.current is None:
        raise Refused(services.directory.why_missing)
    if not rights.branches(user_id):
        await services.directory.refresh(within=1, if_older_than=60)
        rights = await services.rights(user_id)
    if not rights.branches(user_id):
        fault = " ".join(
            each.fault for each in rights.entries if each.fault and rights.is_in(user_id, each.entry)
        )
        await services.db.write(alerts.add, Subject.POLICY_FAULT, fault)
        raise Refused(
            f"The bot cannot tell which departments are yours. {fault} The approvers have been told."
        )
    return rights


def _whom(rights: Rights) -> str:
    return rights.names(sorted(rights.contacts)[:5], "or") or "whoever runs this bot"


def admit(tx: Transaction, config: Config, requester: str, submission: str) -> None:
    """Refuse a repeated submission, and a flood."""
    if queries.submitted_as(tx.connection, submission):
        raise AlreadySent
    most = config.limits.requests_per_hour
    if queries.count_since(tx.connection, requester, tx.now - 3600) >= most:
        raise Refused(
            f"You have made {most} requests in an hour, uploads included, which is the limit. "
            "Wait a while. One spreadsheet can hold many people."
        )


async def report_faults(services: Services, verdicts: Iterable[Verdict]) -> None:
    """A fault in the policy that keeps a lead from asking is for the approvers to know."""
    for why in {verdict.why for verdict in verdicts if isinstance(verdict, PolicyFault)}:
        await services.db.write(alerts.add, Subject.POLICY_FAULT, why)
