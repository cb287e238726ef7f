"""An account as the simulator holds it, and wishes for it. None of the bot's comparing is used."""

from dataclasses import replace

from bot.sandbox.ispring.account import ACTIVE

# If someone else changes one of these, an approval no longer holds.
GUARDED = ("active", "roles", "manages", "department", "field:login", "field:email")


def facts_of(user):
    """An empty fact is left out. A wish is some of these, where None takes one away."""
    facts = {
        "active": user.status == ACTIVE,
        "roles": frozenset(user.roles),
        "manages": frozenset().union(*user.roles.values()),
        "department": user.department,
        "password": user.password,
        **{f"field:{name}": value for name, value in user.fields.items()},
        **{f"group:{id_}": True for id_ in user.groups},
    }
    return {key: value for key, value in facts.items() if value}


def differing(one, other):
    return {key for key in one.keys() | other.keys() if one.get(key) != other.get(key)}


def unmet(wish, facts):
    return {key: value for key, value in wish.items() if facts.get(key) != value}


def typed(wish, draft):
    """The form, after a lead has entered the wish."""
    parts = [(*key.split(":"), value) for key, value in wish.items() if ":" in key]
    fields = {name: value or "" for kind, name, value in parts if kind == "field"}
    groups = dict.fromkeys(draft.groups, True) | {id_: on for kind, id_, on in parts if kind == "group"}
    return replace(
        draft,
        login=fields.pop("login", draft.login),
        email=fields.pop("email", draft.email),
        fields=draft.fields | fields,
        department=wish.get("department", draft.department),
        roles=tuple(sorted(wish.get("roles", draft.roles))),
        managed_departments=tuple(sorted(wish.get("manages", draft.managed_departments) or ())),
        groups=tuple(filter(groups.get, groups)),
        generate_password="password" in wish,
    )
