"""What earlier requests suggest about the next one."""

from collections.abc import Sequence
from dataclasses import replace

from bot.domain.approval.rights import Rights
from bot.domain.changes.union import Change
from bot.domain.policy import Power
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.services import Services
from bot.store import history, queries
from bot.store.database import Transaction
from bot.text.contacts import domain_of, likely_meant
from bot.text.normalise import fold

# How many of the accounts that the bot made last are read, to learn the company's e-mail domains.
_ACCOUNTS_CONSULTED = 200
# A denial up to this old is shown beside a new request for the same person.
_DENIAL_SECONDS = 180 * 24 * 3600


async def last_department(services: Services, rights: Rights, asker: str) -> str:
    """Return the id of the department that the user last asked for, or "" if they cannot ask for it now."""
    last = await services.db.read(history.last_change_by, asker)
    department = last.access.department.id if last else ""
    return department if rights.directory.is_within(department, rights.branches(asker, Power.CREATE)) else ""


def following_denials(
    tx: Transaction, new: Sequence[NewItem[Change]], resubmits: str = ""
) -> Sequence[NewItem[Change]]:
    """Return the items, with each that needs approval linked to the last denial for the same person.

    `resubmits` is the id of the request that was edited. Its denial counts even if the login was changed.
    """
    if not any(each.state is State.AWAITING_APPROVAL for each in new):
        return new
    denied = history.denied_since(tx.connection, new[0].change.kind, tx.now - _DENIAL_SECONDS)
    earlier = queries.items_of(tx.connection, resubmits)[:1] if resubmits else []
    # The denial behind the edited request: its own, or else the one that it was linked to in its turn.
    edited = next((each.id if each.state is State.DENIED else each.follows for each in earlier), None)
    return [
        replace(
            each, follows=denied.get(fold(each.change.login)) or denied.get(fold(each.change.email)) or edited
        )
        if each.state is State.AWAITING_APPROVAL
        else each
        for each in new
    ]


async def company_domains(services: Services, rights: Rights, asker: str) -> set[str]:
    """Return the e-mail domains of the asker, the approvers and the accounts that the bot made last."""
    created = await services.db.read(history.lately_created, _ACCOUNTS_CONSULTED)
    return _members_domains(rights, asker) | {domain_of(change.email) for change in created} - {""}


async def domain_meant(services: Services, rights: Rights, asker: str, address: str) -> str | None:
    """Return the company's domain that the address's domain looks like a misspelling of, if there is one."""
    if (domain := domain_of(address)) in ("", *_members_domains(rights, asker)):
        return None
    return likely_meant(domain, await company_domains(services, rights, asker))


def _members_domains(rights: Rights, asker: str) -> set[str]:
    return {
        domain_of(rights.member(each).profile.get("email", "")) for each in (asker, *rights.approvers)
    } - {""}
