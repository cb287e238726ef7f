"""Filling the form from an existing account, and working out what the submitted form changes."""

from dataclasses import replace
from datetime import date
from typing import TypedDict, TypeVar

from bot.domain.changes.alteration import Difference, Edit
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.changes.full_update import Unfaithful, needs_an_update, whole_account
from bot.domain.changes.validation import MAX_GROUPS, Rules, validate
from bot.domain.directory import Catalogue, Directory, Named, field_key
from bot.domain.plan import DAYS, Course
from bot.domain.roles import Role
from bot.domain.snapshot import Snapshot, ids
from bot.text.normalise import fold, tidy

Kind = TypeVar("Kind", bound=Difference)
Listed = TypeVar("Listed", Named, Role, Course)


class _Replacements(TypedDict):
    """The attributes of a `Difference` that replace one of the account's values."""

    new_login: str | None
    new_email: str | None
    new_department: Named | None
    new_roles: tuple[Role, ...] | None
    new_managed_departments: tuple[Named, ...] | None


def draft_of(account: Snapshot, directory: Directory) -> Draft:
    """Return the form's values for the account as it is."""
    access = account.access
    managed = access.managed_departments if access.main_role.manages_departments else ()
    return Draft(
        email=account.email,
        login=account.login,
        fields={name: value for name, value in account.fields.items() if name in directory.fields},
        department=account.department_id,
        roles=tuple(role.id for role in access.roles),
        managed_departments=tuple(each.id for each in managed),
        groups=tuple(group.id for group in access.groups),
        # An inactive account shows no end, since reactivating it clears the end in iSpring.
        end=str(account.end or "") if account.active else "",
        role_end=str(account.role_end or ""),
    )


def carried_over(typed: Draft, account: Draft, directory: Directory) -> Draft:
    """Return the account's values, overlaid with what was typed into a request for a new account.

    A field that was left empty takes nothing away.
    """
    typed = _by_id(typed, directory)
    return replace(
        account,
        email=typed.email if fold(typed.email) not in ("", fold(account.email)) else account.email,
        login=typed.login if fold(typed.login) not in ("", fold(account.login)) else account.login,
        fields=account.fields | {name: value for name, value in typed.fields.items() if value},
        department=typed.department or account.department,
        roles=typed.roles or account.roles,
        managed_departments=typed.managed_departments if typed.roles else account.managed_departments,
        groups=tuple(dict.fromkeys((*account.groups, *typed.groups))),
        generate_password=typed.generate_password,
        courses=typed.courses,
        due=typed.due,
        due_days=typed.due_days,
        start=typed.start,
        end=typed.end or account.end,
        role_end=typed.role_end or account.role_end,
    )


def asked_again(change: Difference, account: Draft) -> Draft:
    """Return the account's current values, with an earlier request's difference applied to them."""
    managed, left = change.new_managed_departments, {group.id for group in change.leaves}
    groups = (*account.groups, *(group.id for group in change.joins))
    return Draft(
        email=account.email if change.new_email is None else change.new_email,
        login=change.new_login or account.login,
        fields=account.fields | {edit.name: edit.value for edit in change.edits},
        department=change.new_department.id if change.new_department else account.department,
        roles=tuple(role.id for role in change.new_roles or ()) or account.roles,
        managed_departments=account.managed_departments if managed is None else tuple(m.id for m in managed),
        groups=tuple(dict.fromkeys(id_ for id_ in groups if id_ not in left)),
        generate_password=change.new_password,
        courses=tuple(each.id for each in change.plan.courses),
        due_days=change.plan.due_days,
        **{
            key: "" if key in change.lifts else day or getattr(account, key)
            for key, day in change.plan.typed_days.items()
        },
    )


def difference(
    kind: type[Kind], account: Snapshot, draft: Draft, directory: Directory, rules: Rules
) -> tuple[Kind, dict[str, str]]:
    """Return the change from the account to the draft, and the draft's problems by field.

    Only what the draft changes is checked: a value that the account merely keeps may break the bot's rules.
    """
    now = draft_of(account, directory)
    touched = _touched(now, draft)
    joins = tuple(id_ for id_ in draft.groups if id_ not in now.groups)
    # A new role lasts as long as the form says, so its end counts as new even if the old role had that end.
    if "roles" in touched and draft.role_end and _has_an_administrative_role(draft, directory):
        touched.add("role_end")
    only_new = replace(
        draft,
        groups=joins,
        start=draft.start if "start" in touched else "",
        due=draft.due if "due" in touched else "",
        end=draft.end if "end" in touched else "",
        role_end=draft.role_end if "role_end" in touched else "",
    )
    wanted, problems = validate(only_new, directory, rules)
    end = wanted.plan.end
    problems = {key: text for key, text in problems.items() if key in touched}
    if "login" in touched and not tidy(draft.login):
        problems["login"] = "An account needs a login."
    leaves = tuple(group for group in account.access.groups if group.id not in draft.groups)
    if len(leaves) > MAX_GROUPS:
        problems["groups"] = f"Take them out of at most {MAX_GROUPS} groups at a time."
    change = kind(
        before=account.for_storing(),
        edits=_edits(account, wanted, touched, directory),
        joins=wanted.groups,
        leaves=leaves,
        new_password=draft.generate_password,
        plan=wanted.plan,
        lifts=tuple(key for key in ("end", "role_end") if key in touched and not getattr(draft, key)),
        ends_sooner=bool(account.active and end and (not account.end or end < account.end)),
        **_replacements(account, wanted, touched),
    )
    if not problems and needs_an_update(change, account):
        try:
            whole_account(change, account, directory)
        except Unfaithful as error:
            problems[error.field] = str(error)
    return change, problems


def day_problems(change: Difference, today: date) -> dict[str, str]:
    """Return what is wrong with the change's days, by field.

    A role that the account keeps must last until the start, or the change would fail on that day.
    """
    plan, kept = change.plan, change.before.role_end
    is_kept = not plan.role_end and "role_end" not in change.lifts
    if is_kept and kept and plan.start and kept < plan.start:
        text = f"The end of the role, {kept}, is before the start, {plan.start}."
        return {"start": f"{text} Choose an earlier day, or have the role changed first."}
    return plan.problems(today)


def labels_of_differences(now: Draft, draft: Draft, directory: Directory) -> dict[str, str]:
    """Return the label of each field in which the two drafts differ, by the field's key."""
    keys = _touched(now, draft)
    if set(now.groups) == set(draft.groups):
        keys.remove("groups")
    labels = {key: key for key in ("roles", "department", "groups", "courses")} | DAYS
    labels |= {field.key: field.label for field in directory.fields.values()}
    password = {"sign_in": "a new password"} if draft.generate_password else {}
    return {key: text for key, text in labels.items() if key in keys} | password


def _has_an_administrative_role(draft: Draft, directory: Directory) -> bool:
    return any(role and role.is_administrative for role in map(directory.roles.get, draft.roles))


def _touched(now: Draft, draft: Draft) -> set[str]:
    """Return the keys of the fields in which the drafts differ. "groups" is always among them."""
    keys = {"groups"}
    keys |= {
        key
        for key in ("email", "login", "department", "courses", *DAYS)
        if getattr(now, key) != getattr(draft, key)
    }
    if (set(now.roles), set(now.managed_departments)) != (set(draft.roles), set(draft.managed_departments)):
        keys |= {"roles", "managed_departments"}
    names = now.fields.keys() | draft.fields.keys()
    return keys | {
        field_key(name) for name in names if now.fields.get(name, "") != draft.fields.get(name, "")
    }


def _replacements(account: Snapshot, wanted: Creation, touched: set[str]) -> _Replacements:
    access = account.access
    differs = {
        "login": fold(wanted.login) != fold(account.login),
        "email": fold(wanted.email) != fold(account.email),
        "department": wanted.department.id != account.department_id,
        "roles": ids(wanted.roles) != ids(access.roles),
        "managed_departments": ids(wanted.managed_departments) != ids(access.managed_departments),
    }
    new = {key for key in touched if differs.get(key)}
    return _Replacements(
        new_login=wanted.login if "login" in new else None,
        new_email=wanted.email if "email" in new else None,
        new_department=wanted.department if "department" in new else None,
        new_roles=wanted.roles if "roles" in new else None,
        new_managed_departments=wanted.managed_departments if "managed_departments" in new else None,
    )


def _edits(account: Snapshot, wanted: Creation, touched: set[str], directory: Directory) -> tuple[Edit, ...]:
    edits = []
    for name, field in directory.fields.items():
        old, new = account.fields.get(name, ""), wanted.fields.get(name, "")
        if field.key in touched and old != new:
            edits.append(Edit(name, field.label, new, field.shown(old), field.shown(new)))
    return tuple(edits)


def _by_id(draft: Draft, directory: Directory) -> Draft:
    """Return the draft with ids in place of names, which a preset gives. Unknown names are dropped."""

    def found(catalogue: Catalogue[Listed], names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(each.id for each in catalogue.known(names))

    department = found(directory.departments, (draft.department,))
    return replace(
        draft,
        department=department[0] if department else "",
        roles=found(directory.roles, draft.roles),
        managed_departments=found(directory.departments, draft.managed_departments),
        groups=found(directory.groups, draft.groups),
        courses=found(directory.courses, draft.courses),
    )
