"""`trial` finds the settings of every dialect, and says what it could not find out."""

from dataclasses import fields

import pytest

from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.ispring.readings import Readings
from bot.sandbox.serving import Mishap
from tests.commands.trials import Trials, without_rest
from tests.world import shows

USUAL = {
    "create_with": "soap",
    "namespace": "http",
    "soap_action": "AddUser",
    "roles_item": "userRole",
    "role_names": "singular",
    "list_values": "name",
}
BY_REST = {"create_with": "rest", "role_names": "singular", "list_values": "name"}
OTHER_SPELLINGS = {
    "namespace": "https",
    "soap_action": "addUser",
    "roles_item": "role",
    "role_names": "plural",
    "list_values": "value",
}
# Each with the settings that it needs.
DIALECTS = [
    *(({key: value}, USUAL | {key: value}) for key, value in OTHER_SPELLINGS.items()),
    ({"soap_action": "", "roles_item": "item"}, USUAL | {"soap_action": "", "roles_item": "item"}),
    ({"role_names": "plural", "unknown_role": "learner"}, USUAL | {"role_names": "plural"}),
    ({"fault_status": 200, "soap_action": "addUser"}, USUAL | {"soap_action": "addUser"}),
    ({"has_soap": False, "rest_email": "filled"}, BY_REST),
    ({"has_soap": False, "list_values": "value", "errors_as": "html"}, BY_REST | {"list_values": "value"}),
    ({"soap_takes_tokens": False, "errors_as": "xml"}, BY_REST),
    ({"roles_item": "unheardOf"}, BY_REST),
    ({"invites_by_default": True, "strong_passwords": True, "filters": "exact"}, USUAL),
    ({"filters": "ignored", "page_size": 1, "as_clients_see_it": True, "wraps_one_user": True}, USUAL),
    ({"tracks": "courses", "second_schedule": "fault"}, USUAL),
    ({"null_lists": True, "compresses": True, "tells_expiry": False, "unknown_user_status": 404}, USUAL),
    (
        {"omitted": "reset", "sent_groups": "replace", "write_status": 204, "nothing_to_cancel": "fault"},
        USUAL,
    ),
]
DEAD_ENDS = [
    ({"drops": frozenset({"groups"})}, "work, but not for a group"),
    ({"drops": frozenset({"roles"})}, "Not settled: roles_item"),
    ({"past_the_seats": "fault"}, "no free seat"),
    ({"has_rest": False}, "Run `ispring-bot doctor`"),
    ({"has_tokens": False}, "/api/v3/token"),
    ({"endless_pages": True}, "never end"),
]


@pytest.fixture
def trial(world, monkeypatch, capsys):
    trials = Trials(world, monkeypatch, capsys)
    yield trials
    assert (trials.left, trials.journal.exists()) == ([], False)


@pytest.fixture
def made(world, monkeypatch):
    """Every user that iSpring creates, though they are deleted again."""
    users, add_user = [], world.account.add_user
    monkeypatch.setattr(world.account, "add_user", lambda given: users.append(add_user(given)) or users[-1])
    return users


def test_every_reading_of_the_simulator_is_tried_here():
    tried = {key for reading, _ in (*DIALECTS, *DEAD_ENDS) for key in reading}
    assert tried == {each.name for each in fields(Readings)}


@pytest.mark.parametrize(("reading", "settings"), DIALECTS, ids=[" ".join(each) for each, _ in DIALECTS])
async def test_it_finds_the_settings(world, trial, made, reading, settings):
    vars(world.account.readings).update(reading)
    run = await trial()
    assert (run.passed, run.settings) == (True, settings)
    assert ("needs no change" in run.output) == (settings == USUAL)
    assert not any(user.invitations for user in made)


@pytest.mark.parametrize(("reading", "words"), DEAD_ENDS, ids=[words for _, words in DEAD_ENDS])
async def test_it_fails_where_no_setting_helps(world, trial, reading, words):
    vars(world.account.readings).update(reading)
    world.account.seats = 2 if "past_the_seats" in reading else 3
    run = await trial()
    assert (run.passed, words in run.output, "Result:" in run.report) == (False, True, True)


async def test_the_bot_works_on_the_lines_that_it_prints(world, trial):
    vars(world.account.readings).update(OTHER_SPELLINGS)
    world.account.fields["USER_DEFINED_FIELD1"].required = True
    await world.start(ispring=(await trial()).settings | {"settle_seconds": 1})
    card = await world.ask(roles=["Learner", "Publisher"], **{"field:USER_DEFINED_FIELD1": "Austin"})
    await world.admin.click(await world.question(card), "Approve")
    await shows(card, "✅ Created")
    ana = world.account.user("ana@example.com")
    assert world.account.role_titles(ana) == ["Learner", "Publisher"]
    world.account.delete_user(ana.id)


async def test_wrong_settings_in_bot_toml_are_put_right(world, trial):
    run = await trial(ispring=OTHER_SPELLINGS)
    assert (run.passed, run.settings) == (True, USUAL)
    world.ispring.mishaps.next("addUser", status=404)
    assert (await trial(ispring=USUAL | {"create_with": "rest"})).settings == USUAL


async def test_the_users_get_little_power_and_every_required_field(world, trial, made):
    account = world.account
    account.add_role("Supervisor", "supervisor")
    account.managed_by_caller = {account.id_of("Support")}
    account.fields["BORN"] = ProfileField("Born", "birthdate")
    account.fields["BADGE"] = ProfileField("Badge", required=True, unique=True)
    account.fields["phone"].required = account.fields["last_name"].required = True
    assert (await trial(requesters=[{"who": ["everyone"], "departments": ["Support"]}])).passed
    roles = [["Learner"], ["Supervisor"], ["Learner", "Supervisor"], ["Learner", "Supervisor"]]
    assert [account.role_titles(user) for user in made] == roles
    assert {account.departments[user.department]["name"] for user in made[:3]} == {"EMEA"}
    assert made[3].department == account.id_of("Support")
    assert (len(made[2].groups), {"BORN", "USER_DEFINED_FIELD1"} <= made[2].fields.keys()) == (1, True)


async def test_a_field_that_is_dropped_in_silence_is_noticed(world, trial, monkeypatch):
    world.account.fields["BORN"] = ProfileField("Born", "date")
    add_user = world.account.add_user
    monkeypatch.setattr(
        world.account,
        "add_user",
        lambda given: add_user(given | {"fields": {"login": given["fields"]["login"]}}),
    )
    run = await trial()
    assert (run.passed, "list_values" in run.settings) == (False, False)
    assert "not for a list field and a date field" in run.output


async def test_it_never_makes_an_account_administrator_and_says_what_it_could_not_try(world, trial, made):
    account = world.account
    for title in ("Department Administrator", "Publisher", "Coach"):
        del account.roles[account.id_of(title)]
    account.groups.clear()
    del account.fields["USER_DEFINED_FIELD1"]
    account.readings.past_the_seats, account.seats = "inactive", 0
    run = await trial()
    assert (run.passed, [account.role_titles(user) for user in made]) == (True, [["Learner"]] * 2)
    assert run.settings.keys() == USUAL.keys() - {"roles_item", "list_values"}
    assert "lack of seats" in run.report
    assert "work as far as they were tried" in run.output
    for untried in (
        "groups,",
        "deactivation and reactivation,",
        "leaving roles out",
        "leaving groups out",
        "enrolling, because the user got no seat",
    ):
        assert f"Not tried: {untried}" in run.output


async def test_with_soap_alone_it_claims_only_what_it_saw(world, trial):
    vars(world.account.readings).update(namespace="https", soap_action="addUser", roles_item="role")
    run = await trial(**without_rest(world))
    assert run.passed
    assert (run.settings["namespace"], run.settings["soap_action"]) == ("https", "addUser")
    assert ("roles_item" in run.settings, "No user could be read back" in run.report) == (False, True)
    assert "Changing, deactivating and reactivating are off" in run.output
    assert ("The last is also" in run.output, "Not tried: enrolling" in run.output) == (False, True)


async def test_where_roles_may_not_be_read_it_uses_the_listed_directory(world, trial):
    world.ispring.mishaps.always["roles"] = Mishap(error="Permission Denied")
    world.account.readings.has_soap = False
    run = await trial(directory={"departments": [{"id": world.account.id_of("Sales"), "name": "Sales"}]})
    assert (run.passed, run.settings) == (True, {"create_with": "rest", "role_names": "singular"})


async def test_a_refused_password_is_tried_once(world, trial):
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": "wrong"}
    for config in (dict, lambda: without_rest(world)):
        world.ispring.calls.clear()
        assert not (await trial(**config())).passed
        assert len(world.ispring.calls) == 1


@pytest.mark.parametrize(("typed", "goes_on"), [("y\n", True), ("n\n", False), ("\n", False), ("", False)])
async def test_it_asks_first(world, trial, typed, goes_on):
    run = await trial(typed)
    assert (run.passed, bool(world.sent), "--yes" in run.output) == (goes_on, goes_on, not goes_on)
    assert "Acme / Sales / EMEA, with the role Learner, the role “Publisher”" in run.output
    assert "put in the group “Safety”, moved to Acme / Sales / Americas, given a new password" in run.output


async def test_the_report_holds_no_secret_and_no_name(world, trial, made):
    server = world.ispring
    secrets = [server.client_secret, server.email]
    names = ["Zelda Fitzgerald", "Sales", "Onboarding", "+14155550123", server.url, server.client_id]
    server.mishaps.next("addUser", error=f"Invalid value for {' and '.join(secrets + names)}")
    server.mishaps.always["deleteUser"] = Mishap(acts=True, status=502)
    run = await trial(ispring={"soap_action": "https://acme.example/AddUser"})
    server.mishaps.always.clear()
    assert "Zelda Fitzgerald" in run.output
    assert "UnknownFault from addUser, HTTP 500: Invalid value for … and …" in run.report
    assert [each for each in (*secrets, *server.tokens, made[0].password) if each in run.output] == []
    assert [each for each in (*names, "acme", "Acme", "127.0.0.1", made[0].id) if each in run.report] == []
    assert (await trial()).passed
