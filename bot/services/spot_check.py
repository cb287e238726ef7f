"""Checks the few departments, groups and roles that a decision rests on against iSpring.

That is quicker than reading a long directory whole.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from dataclasses import dataclass
from functools import partial

from bot.domain.account import Access
from bot.domain.approval.rights import Rights
from bot.domain.directory import Directory
from bot.domain.roles import Role
from bot.ispring import AccountProblem, Client, ISpringError, Rejected
from bot.ispring.batches import together


@dataclass(frozen=True, slots=True)
class SpotCheck:
    """The ids to ask iSpring about, and the copy of the directory to compare its answers with."""

    copy: Directory
    department_ids: frozenset[str]
    group_ids: frozenset[str]

    @staticmethod
    def of(accesses: Iterable[Access], rights: Rights) -> "SpotCheck":
        """Return the check for granting these accesses.

        It includes each department's ancestors, since they decide who approves for it.
        """
        accesses, directory = set(accesses), rights.directory
        named = {each.id for access in accesses for each in access.departments}
        if any(access.managed_departments for access in accesses):
            # An approvers' entry with a quorum above one also applies if its department lies below a
            # managed one, so check where those departments are too.
            strict = (each.possible for each in rights.approver_entries if each.entry.quorum > 1)
            named.update(*(scope.departments or () for scope in strict))
        return SpotCheck(
            directory,
            frozenset(id_ for each in named for id_ in directory.lineage(each)),
            frozenset(each.id for access in accesses for each in access.groups),
        )

    @property
    def calls(self) -> int:
        """How many calls it takes: one for the roles, and one for each department and group."""
        return 1 + len(self.department_ids) + len(self.group_ids)

    async def agrees(self, client: Client, seconds: float) -> bool:
        """Return whether iSpring's answers match the copy.

        One difference gives False, even if other calls fail. Otherwise a call that fails or takes too long
        raises ISpringError or TimeoutError.
        """
        copy, answers = self.copy, list[bool]()

        async def roles() -> frozenset[Role]:
            return frozenset(await client.roles())

        async def compare(ask: Callable[[], Awaitable[object]], known: object) -> None:
            try:
                answers.append(await ask() == known)
            except Rejected:  # It is gone, or iSpring will not show it singly. The whole list tells which.
                answers.append(False)

        pairs: list[tuple[Callable[[], Awaitable[object]], object]] = [
            *(
                (partial(client.get_department, id_), copy.departments_by_id.get(id_))
                for id_ in self.department_ids
            ),
            *((partial(client.get_group, id_), copy.groups.get(id_)) for id_ in self.group_ids),
        ]
        try:
            async with asyncio.timeout(seconds):
                # Roles go first and alone, so that wrong credentials are tried once.
                await compare(roles, frozenset(copy.all_roles))
                await together(*(partial(compare, *each) for each in pairs))
        except (ISpringError, TimeoutError) as error:
            if all(answers) or isinstance(error, AccountProblem):
                raise
        return all(answers)
