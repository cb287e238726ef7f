"""The words for a change to an account: only what differs, as before → after."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.domain.approval.member import Member
from bot.domain.changes.alteration import Difference
from bot.domain.changes.base import AccountChange
from bot.domain.directory import Directory, Named
from bot.slack.views.blocks import escape
from bot.slack.views.kinds import plans, shared
from bot.text.normalise import listed, shorten

NOUN, DOING, DONE = "Change", "Changing the account…", "Changed"
afterwards = shared.nothing_afterwards

# The profile fields whose values may be shown in a channel. The others are shown only in Details.
_PUBLIC_FIELDS = ("first_name", "last_name", "job_title")


def title(change: AccountChange) -> str:
    return f"Change for {escape(change.name)}"


def wish(change: AccountChange) -> str:
    return f"a *change* to the account of {escape(change.name)}"


def summary(change: Difference) -> list[str]:
    return [escape(shorten(f"{label}: {text}", 300)) for label, text in _differences(change)]


def changes(before: Difference, after: Difference) -> list[str]:
    old, new = (dict(_differences(each)) for each in (before, after))
    found = [
        f"{label}: {new.get(label, 'no change')}" for label in old | new if old.get(label) != new.get(label)
    ]
    if not found and before.edits != after.edits:
        return ["profile values (see Details)"]
    return found


def grant(change: Difference, requester: Member) -> str:
    lines = [
        *shared.own_account(change, requester),
        *shared.account_lines(change),
        *(f"*{escape(label)}:* {escape(text)}" for label, text in _differences(change)),
    ]
    if change.handed_over_by:
        lines.append(f"🔑 *This hands the account over.* {escape(_holders(change, requester))}")
    return "\n".join([*lines, *shared.past_allowance(change)])


def profile(change: Difference, _: Directory) -> dict[str, str]:
    return {
        edit.label: _arrow(edit.old, edit.new) for edit in change.edits if edit.name not in _PUBLIC_FIELDS
    }


def _differences(change: Difference) -> Iterator[tuple[str, str]]:
    """Yield a label and a text, mostly "old → new", for each thing that the change alters."""
    before, after = change.before.access, change.access
    login, email = change.addresses
    pairs = {
        "Role": (before.role_names, after.role_names),
        "Manages": (_names(before.managed_departments), _names(after.managed_departments)),
        "Department": (before.department.name, after.department.name),
        "E-mail": (change.email, email),
        "Login": (change.login, login),
    }
    yield from ((label, _arrow(old, new)) for label, (old, new) in pairs.items() if old != new)
    for edit in change.edits:
        is_public = edit.name in _PUBLIC_FIELDS
        yield edit.label, _arrow(edit.old, edit.new) if is_public else "changed (see Details)"
    if change.joins:
        yield "Joins", _names(change.joins)
    if change.leaves:
        yield "Leaves", _names(change.leaves)
    if change.new_password:
        yield "Password", "a new one, generated"
    yield from plans.labelled_values(replace(change.plan, end=None, role_end=None))
    for key, label in (("end", "Last day"), ("role_end", "Role until")):
        # `lifts` holds the keys of the end dates that the change removes.
        if (day := getattr(change.plan, key)) or key in change.lifts:
            old = getattr(change.before, key)
            yield label, str(day) if day == old else _arrow(str(old or ""), str(day or ""))


def _holders(change: Difference, requester: Member) -> str:
    """Return the sentence that says who could sign in after a new password, e-mail or login."""
    (login, email), own = change.addresses, requester.fields_in(change.identity_afterwards)
    name, holders = requester.name or "the requester", []
    if change.new_password:
        holders.append(f"{name}, who is shown the new password")
    if change.new_email:
        reader = f"{name}, whose own address is" if "email" in own else "whoever reads"
        holders.append(f"{reader} {email} and can reset the password")
    if change.new_login:
        theirs = f", which is that of {name}" if "login" in own else ""
        holders.append(f"whoever signs in as {login}{theirs}, by single sign-on or with the password")
    if not holders:
        return "With no e-mail, its holder could no longer reset the password."
    return f"It would then be held by {listed(holders, 'and by')}."


def _names(things: Iterable[Named]) -> str:
    return ", ".join(sorted(each.name for each in things))


def _arrow(old: str, new: str) -> str:
    return f"{old or 'none'} → {new or 'none'}"
