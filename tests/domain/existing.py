"""Accounts of the small company, and changes to them."""

from bot.domain.account import Account
from bot.domain.changes.alteration import Alteration, Edit
from bot.domain.snapshot import Snapshot
from tests.domain.company import DIRECTORY
from tests.model.office import LEARNER

TITLE = Edit("job_title", "Job title", "Lead", "Rep", "Lead")
NEW, OLD = DIRECTORY.all_groups


def department(id_):
    return DIRECTORY.departments.get(id_)


def account(*roles, department="east", manages=(), groups=("old",), title="Rep", **more):
    values = {
        "id": "42",
        "login": "kim",
        "email": "kim@example.com",
        "department_id": department,
        "active": True,
        "fields": {"job_title": title},
        "role_ids": frozenset(role.id for role in roles or [LEARNER]),
        "managed_department_ids": frozenset(manages),
        "group_ids": frozenset(groups),
    }
    return Snapshot.of(Account(**values | more), DIRECTORY)


def altered(before=None, kind=Alteration, **difference):
    return kind(before=(before or account()).for_storing(), **difference)
