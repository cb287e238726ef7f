"""What earlier requests suggest about the next one."""

from bot.domain.contacts import domain_of, likely_meant
from bot.domain.rights import Rights
from bot.services import Services
from bot.store import queries

_ACCOUNTS_CONSULTED = 200


async def last_department(services: Services, rights: Rights, asker: str) -> str:
    last = await services.db.read(queries.last_change_by, asker)
    department = last.access.department.id if last else ""
    return department if rights.directory.is_within(department, rights.branches(asker)) else ""


async def company_domains(services: Services, rights: Rights, asker: str) -> set[str]:
    created = await services.db.read(queries.lately_created, _ACCOUNTS_CONSULTED)
    return _members_domains(rights, asker) | {domain_of(change.email) for change in created} - {""}


async def domain_meant(services: Services, rights: Rights, asker: str, address: str) -> str | None:
    """The company's domain, if that of the address looks like a slip for it."""
    if (domain := domain_of(address)) in ("", *_members_domains(rights, asker)):
        return None
    return likely_meant(domain, await company_domains(services, rights, asker))


def _members_domains(rights: Rights, asker: str) -> set[str]:
    return {
        domain_of(rights.member(each).profile.get("email", "")) for each in (asker, *rights.approvers)
    } - {""}
