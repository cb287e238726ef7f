"""Whether iSpring still has what a grant names, asked of those few things in place of the whole directory."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

from bot.domain.account import Access
from bot.domain.directory import Directory
from bot.domain.rights import Rights
from bot.ispring import Client, Rejected
from bot.ispring.batches import together


@dataclass(frozen=True, slots=True)
class SpotCheck:
    copy: Directory
    department_ids: frozenset[str]
    group_ids: frozenset[str]

    @staticmethod
    def of(accesses: Iterable[Access], rights: Rights) -> "SpotCheck":
        """With all that lies above each department, since that decides whose it is."""
        accesses, directory = set(accesses), rights.directory
        named = {each.id for access in accesses for each in access.departments}
        if any(access.managed_departments for access in accesses):
            # A strict entry has a say once its department lies below a managed one.
            strict = (each.possible for each in rights.approver_entries if each.entry.quorum > 1)
            named.update(*(scope.departments or () for scope in strict))
        return SpotCheck(
            directory,
            frozenset(id_ for each in named for id_ in directory.lineage(each)),
            frozenset(each.id for access in accesses for each in access.groups),
        )

    @property
    def calls(self) -> int:
        return 1 + len(self.department_ids) + len(self.group_ids)

    async def agrees(self, client: Client) -> bool:
        async def roles() -> bool:
            return set(await client.roles()) == set(self.copy.all_roles)

        async def department(id_: str) -> bool:
            return await client.get_department(id_) == self.copy.departments_by_id.get(id_)

        async def group(id_: str) -> bool:
            return await client.get_group(id_) == self.copy.groups.get(id_)

        departments = (partial(department, id_) for id_ in self.department_ids)
        try:
            return all(await together(roles, *departments, *(partial(group, id_) for id_ in self.group_ids)))
        except Rejected:  # It is gone, or iSpring will not show it singly. The whole list tells which.
            return False
