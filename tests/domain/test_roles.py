"""The role rules, held against the simulator's own reading of iSpring's page."""

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules, validate
from bot.domain.directory import Department, Directory
from bot.domain.roles import Role
from bot.ispring import Dialect
from bot.ispring.add_user import parameters
from bot.sandbox.ispring.account import PLURAL, Account, Fault
from bot.worker.creation import call_for

KINDS = {
    "Learner": "learner",
    "Boss": "administrator",
    "Head": "department_administrator",
    "Writer": "publisher",
    "Coach": "custom",
    "Watcher": "supervisor",
    "Mystery": "of a type that nobody has documented",
    "Owner": "owner",
}


def account_and_directory(spelling):
    account = Account()
    account.readings.role_names = spelling
    departments = tuple(Department(account.add_department(name), name) for name in ("A", "B"))
    types = PLURAL if spelling == "plural" else {}
    roles = tuple(
        Role.read(account.add_role(title, kind), title, types.get(kind, kind))
        for title, kind in KINDS.items()
    )
    account.roles[account.id_of("Mystery")]["type"] = "custom"
    return account, Directory(departments, (), roles)


@settings(max_examples=400)
@given(
    titles=st.lists(st.sampled_from(list(KINDS)), max_size=4),
    managed=st.lists(st.sampled_from("AB"), max_size=2, unique=True),
    spelling=st.sampled_from(["singular", "plural"]),
)
def test_exactly_the_documented_combinations_pass_and_ispring_grants_them_as_asked(titles, managed, spelling):
    account, directory = account_and_directory(spelling)
    draft = Draft(login="ana", department="A", roles=tuple(titles), managed_departments=tuple(managed))
    user, problems = validate(draft, directory, Rules())

    administrative = set(titles) - {"Learner"}
    allowed = len(administrative) <= 1 and "Owner" not in titles
    assert ("roles" not in problems) == allowed
    if not allowed:
        grants = [
            {"roleId": account.id_of(title), "manageableDepartmentIds": list(account.departments)}
            for title in set(titles)
        ]
        assert refuses(
            account, {"fields": {"login": "ana"}, "departmentId": account.id_of("A"), "roles": grants}
        )
        return
    managers = administrative - {"Boss", "Watcher", *(["Writer"] if spelling == "plural" else [])}
    assert ("managed_departments" not in problems) == (bool(managed) == bool(managers))
    if not problems:
        created = account.add_user(parameters(call_for(user, None), Dialect(role_names=spelling)))
        assert set(account.role_titles(created)) == (set(titles) or {"Learner"})
        assert [id_ for ids in created.roles.values() for id_ in ids] == [
            account.id_of(name) for name in managed
        ]
        assert user.access.main_role.is_administrative == bool(administrative)


def refuses(account, given):
    try:
        account.add_user(given)
    except Fault:
        return True
    return False
