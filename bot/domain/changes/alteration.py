"""The changes that alter an account, or switch it on again. They hold only the difference."""

from dataclasses import dataclass, replace
from typing import Literal, Self

from bot.domain.account import Access
from bot.domain.changes.base import AccountChange
from bot.domain.changes.creation import PasswordSource, powers_for
from bot.domain.directory import Named
from bot.domain.plan import DAYS
from bot.domain.policy import Power
from bot.domain.roles import Role
from bot.domain.snapshot import Facts, ids, status
from bot.text.normalise import listed

# What stands in place of a value that has been erased.
ERASED = "…"
# An erased new address. It differs from ERASED, which stands for the old one, so that a card still shows that
# the address changed.
ERASED_EMAIL = "…@…"


@dataclass(frozen=True, slots=True)
class Edit:
    """A change to one profile field. `value` is what is sent; `old` and `new` are what people read."""

    name: str
    label: str
    value: str
    old: str
    new: str


@dataclass(frozen=True, kw_only=True)
class Difference(AccountChange):
    """What is to be different about an account. An attribute that is `None` stays as it is."""

    new_login: str | None = None
    new_email: str | None = None
    new_department: Named | None = None
    new_roles: tuple[Role, ...] | None = None
    new_managed_departments: tuple[Named, ...] | None = None
    edits: tuple[Edit, ...] = ()
    # The groups that it joins and leaves.
    joins: tuple[Named, ...] = ()
    leaves: tuple[Named, ...] = ()
    new_password: bool = False
    # The end dates that it removes: "end", "role_end", or both. New ones are in `plan`.
    lifts: tuple[str, ...] = ()
    # It sets an end where there was none, or an earlier one. That counts as a deactivation.
    ends_sooner: bool = False

    @property
    def asked(self) -> Facts:
        managed = self.new_managed_departments
        facts = {
            "login": self.new_login,
            "email": self.new_email,
            "department": self.new_department.id if self.new_department else None,
            "roles": ids(self.new_roles) if self.new_roles else None,
            "managed_departments": ids(managed) if managed else None,
            **{f"field:{edit.name}": edit.value for edit in self.edits},
            **{f"group:{group.id}": group.name for group in self.joins},
            **{f"group:{group.id}": "" for group in self.leaves},
        }
        return {key: value for key, value in facts.items() if value is not None}

    @property
    def differs(self) -> bool:
        """Whether it changes anything other than the account's status, its end and its courses."""
        ends_role = self.plan.role_end or "role_end" in self.lifts
        return bool(self.new_password or ends_role or self.asked.keys() - {"status"})

    @property
    def moves_the_end(self) -> bool:
        """Whether it sets, moves or removes the account's end."""
        return bool(self.plan.end or "end" in self.lifts)

    @property
    def has_unseen_part(self) -> bool:
        return self.new_password

    @property
    def words(self) -> str:
        parts = [" → ".join(each.words for each in self.accesses)]
        for verb, groups in (("joins", self.joins), ("leaves", self.leaves)):
            if groups:
                parts.append(f"{verb} {listed(each.name for each in groups)}")
        if new := [*self.handed_over_by, *(edit.label for edit in self.edits)]:
            parts.append(f"new {listed(new)}")
        parts += [f"no {DAYS[key]}" for key in self.lifts]
        return "; ".join(parts) + self.plan.words

    @property
    def fields(self) -> dict[str, str]:
        return self.before.fields | {edit.name: edit.value for edit in self.edits}

    @property
    def addresses(self) -> tuple[str, str]:
        return self.new_login or self.login, self.email if self.new_email is None else self.new_email

    @property
    def password_source(self) -> PasswordSource:
        return PasswordSource.GENERATED if self.new_password else PasswordSource.NONE

    @property
    def access(self) -> Access:
        before, managed = self.before.access, self.new_managed_departments
        return Access(
            self.new_department or before.department,
            self.new_roles or before.roles,
            before.managed_departments if managed is None else managed,
        )

    @property
    def asks(self) -> tuple[Access, ...]:
        """What must lie within the requester's limits: where the account is, and what it gains or leaves.

        What the account merely keeps is left out, since the requester did not ask for it.
        """
        before, after = self.before.access, self.access
        kept = before.managed_departments if after.main_role.id == before.main_role.id else ()
        managed = tuple(each for each in after.managed_departments if each not in kept)
        return (
            Access(before.department, (), (), self.leaves),
            Access(after.department, self.new_roles or (), managed, self.joins),
        )

    @property
    def identity_afterwards(self) -> dict[str, str]:
        """The values that could show whose account it is once the change is made, by field."""
        (login, email), names = self.addresses, map(self.fields.get, ("first_name", "last_name"))
        return {**self.fields, "login": login, "email": email, "name": " ".join(filter(None, names))}

    @property
    def identity(self) -> dict[str, str]:
        """The values of both before and after: neither who has the account nor who gets it may decide."""
        old = {f"old {name}": value for name, value in super().identity.items() if not name.endswith("_name")}
        return self.identity_afterwards | old

    @property
    def handed_over_by(self) -> list[str]:
        """Which of e-mail, login and password it replaces. Any of them can give the account to another."""
        ways = {
            "e-mail": self.new_email is not None,
            "login": self.new_login is not None,
            "password": self.new_password,
        }
        return [way for way, is_new in ways.items() if is_new]

    @property
    def always_needs_approval(self) -> bool:
        return bool(self.handed_over_by) or super().always_needs_approval

    @property
    def unforeseeable(self) -> frozenset[str]:
        """The managed departments, if the new role manages none: iSpring may keep them or clear them."""
        is_moot = self.new_roles and not self.access.main_role.manages_departments
        return frozenset({"managed_departments"} if is_moot else ())

    def without_profile(self) -> Self:
        edits = tuple(Edit(edit.name, edit.label, "", ERASED, ERASED) for edit in self.edits)
        erased = replace(super().without_profile(), new_email=self.new_email and ERASED_EMAIL, edits=edits)
        # Mark the old address as erased. Left empty, it would read as if there had been none.
        if self.new_email is not None and self.email:
            return replace(erased, before=replace(erased.before, email=ERASED))
        return erased

    def under_the_name(self, stand_in: str) -> Self:
        return replace(super().under_the_name(stand_in), new_login=self.new_login and ERASED)


@dataclass(frozen=True, kw_only=True)
class Alteration(Difference):
    """The change that edits an account: its profile, access, password or end dates."""

    kind: Literal["change"] = "change"

    @property
    def powers(self) -> tuple[Power, ...]:
        """What the requester must be allowed. Moving the account's end takes the power to deactivate."""
        if not self.moves_the_end:
            return (Power.CHANGE,)
        return (Power.CHANGE, Power.DEACTIVATE) if self.differs else (Power.DEACTIVATE,)

    @property
    def has_unseen_part(self) -> bool:
        return self.new_password or self.moves_the_end

    @property
    def words(self) -> str:
        return f"change {super().words}"


@dataclass(frozen=True, kw_only=True)
class Reactivation(Difference):
    """The change that switches an account on again. It may edit it too, as a rehire often has a new job."""

    kind: Literal["reactivate"] = "reactivate"

    @property
    def powers(self) -> tuple[Power, ...]:
        own = (Power.REACTIVATE, Power.CHANGE) if self.differs else (Power.REACTIVATE,)
        return (*own, *powers_for(self.plan))

    @property
    def asked(self) -> Facts:
        return {**super().asked, "status": status(active=True)}

    @property
    def words(self) -> str:
        return f"reactivate {super().words}"
