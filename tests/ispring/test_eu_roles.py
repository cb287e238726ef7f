"""Supervisor and Course Author go by name on the EU pages, and manage no departments."""

import pytest

from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules, validate
from bot.domain.directory import OfflineDirectory
from bot.domain.roles import Role, RoleKind
from bot.ispring import Dialect
from bot.worker.creation import call_for
from tests.ispring.steps import connect
from tests.world import shows


def draft(*roles, managed=()):
    return Draft(login="-".join(roles), department="Sales", roles=roles, managed_departments=managed)


@pytest.mark.parametrize("create_with", ["soap", "rest"])
@pytest.mark.parametrize(
    ("role_names", "title", "word"),
    [
        ("plural", "Supervisor", "supervisor"),
        ("plural", "Publisher", "course_authors"),
        ("singular", "Supervisor", "custom"),
    ],
)
async def test_the_role_is_granted_alone_or_beside_learner(server, create_with, role_names, title, word):
    account = server.account
    account.add_role("Supervisor", "supervisor")
    account.readings.role_names = role_names
    async with connect(server, dialect=Dialect(create_with=create_with, role_names=role_names)) as client:
        directory = await client.directory()
        for roles in ((title,), ("Learner", title)):
            creation, problems = validate(draft(*roles), directory, Rules())
            assert problems == {}
            assert creation.access.main_role.is_administrative
            user = await client.get_user(await client.add_user(call_for(creation, None)))
            assert creation.differences(user) == ()
    alone = server.called("addUser")[0].body
    assert (word in alone, "roleId" in alone, "manageable" in alone) == (True, word == "custom", False)
    _, problems = validate(draft(title, managed=("Sales",)), directory, Rules())
    assert "takes no managed departments" in problems["managed_departments"]


async def test_the_type_decides_and_each_english_name_finds_one_role(server):
    account = server.account
    author, tutor = (
        account.add_role("Course Author", "course_authors"),
        account.add_role("Tuteur", "supervisor"),
    )
    async with connect(server) as client:
        roles = (await client.directory()).roles
        assert (roles.find("Course Author").id, roles.find("Supervisor").id) == (author, tutor)
        assert roles.find("Publisher").manages_departments
        account.add_role("Supervisor", "custom")
        assert (await client.directory()).roles.find("Supervisor").manages_departments


async def test_a_role_that_was_stored_before_its_type_was_known_is_still_there(server):
    stored = [
        Role(server.account.add_role("Supervisor", "supervisor"), "Supervisor", RoleKind.CUSTOM),
        Role(server.account.add_role("Author", "course_authors"), "Author", RoleKind.PUBLISHER),
    ]
    async with connect(server) as client:
        assert (await client.directory()).lacks((), stored, ()) == []


@pytest.mark.parametrize("managed", [(), ("Sales",)])
def test_offline_a_name_cannot_show_whether_the_role_manages_departments(managed):
    assert validate(draft("Course Author", managed=managed), OfflineDirectory(), Rules())[1] == {}


async def test_a_supervisor_listed_in_bot_toml_needs_approval_and_no_departments(world):
    account = world.account
    account.add_role("Supervisor", "supervisor")
    vars(account.readings).update(role_names="plural", has_rest=False)
    roles = [{"id": account.id_of(name), "name": name, "type": name} for name in ("Learner", "Supervisor")]
    await world.start(
        ispring={"role_names": "plural", "rest": False},
        directory={"departments": [{"id": account.id_of("Sales"), "name": "Sales"}], "roles": roles},
    )
    card = await world.ask(roles=["Supervisor"])
    await world.admin.click(await world.question(card), "Approve")
    await shows(card, "✅ Created")
    assert account.role_titles(account.user("ana@example.com")) == ["Supervisor"]
