"""Each failure names the setting and the fix, and nothing is changed."""

import json

import pytest

from bot.commands.doctor import examine
from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.config.settings import Settings
from bot.features.imports import views
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.process import isolated
from bot.sandbox.slack.workspace import BOT_USER
from bot.slack.api import slack_api

READ_ONLY = {
    "auth.test",
    "apps.connections.open",
    "blocks.validate",
    "conversations.info",
    "usergroups.list",
    "users.info",
    "users.list",
    "usergroups.users.list",
}


@pytest.fixture
def doctor(world, monkeypatch, capsys):
    async def run(**config):
        """Returns the lines that start with FAIL, and the whole output."""
        world.socket_mode = True
        monkeypatch.chdir(world.folder)
        monkeypatch.setattr("os.environ", isolated(world.configure(**config)))
        healthy, output = await examine(), capsys.readouterr().out
        failures = [line for line in output.splitlines() if line.startswith("FAIL")]
        assert healthy == (not failures)
        assert {call.method for call in world.slack.calls} <= READ_ONLY
        assert world.sent == []
        return failures, output

    return run


@pytest.mark.both_engines
@pytest.mark.new_database
async def test_a_sound_setup_passes_and_leaves_no_trace(world, doctor):
    failures, output = await doctor()
    assert failures == []
    assert "warn  Only creating a user can show" in output
    assert "`ispring-bot trial` if you have not run it yet, then" in output.splitlines()[-1]
    assert [path.name for path in world.folder.iterdir()] == ["bot.toml"]


@pytest.mark.parametrize(
    ("env", "words"),
    [
        ({"SLACK_BOT_TOKEN": "xoxb-wrong"}, "Slack refuses SLACK_BOT_TOKEN"),
        ({"SLACK_APP_TOKEN": "xapp-wrong"}, "Slack refuses SLACK_APP_TOKEN"),
        ({"SLACK_BOT_TOKEN": None}, "Set SLACK_BOT_TOKEN"),
        ({"ISPRING_CLIENT_SECRET": "wrong"}, "Check ISPRING_CLIENT_ID and ISPRING_CLIENT_SECRET"),
        ({"DATABASE_URL": "sqlite:///no/such/folder/bot.db"}, "DATABASE_URL"),
        ({"DATABASE_URL": "sqlite:///bot.toml"}, "Check DATABASE_URL"),
    ],
)
async def test_a_wrong_setting(world, doctor, env, words):
    world.env |= env
    (failure,), _ = await doctor()
    assert words in failure


@pytest.mark.parametrize(
    ("config", "words"),
    [
        ({"channel": "C0GONE"}, "the channel C0GONE cannot be seen"),
        ({"requesters": [{"who": ["U0NOBODY"]}]}, "requesters[1]: U0NOBODY is unknown"),
        ({"requesters": [{"who": ["S0NOBODY"]}]}, "the user group S0NOBODY"),
        ({"approvers": [{"who": [ADMIN], "backups": [OUTSIDER]}]}, f"approvers[1]: {OUTSIDER}"),
        ({"approvers": []}, "nobody can approve"),
        (
            {"approvers": [{"who": [ADMIN, SECOND_ADMIN], "roles": ["Coach"], "quorum": 3}]},
            "Coach needs 3 approvals",
        ),
        (
            {"requesters": [{"who": [LEAD], "departments": ["Sails"]}]},
            "requesters[1].departments: There is no department",
        ),
        ({"presets": [{"name": "Rep", "groups": ["Safty"]}]}, "Did you mean “Safety”"),
        (
            {"presets": [{"name": "Rep", "roles": ["Publisher", "Coach"]}]},
            "presets[1].roles: Publisher and Coach",
        ),
    ],
)
async def test_a_wrong_name_in_bot_toml(doctor, config, words):
    (failure,), _ = await doctor(**config)
    assert words in failure


async def test_a_misspelt_variable_and_a_broken_line_in_the_env_file(world, doctor):
    (world.folder / ".env").write_text("DATABSE_URL=sqlite:///other.db\n")
    assert "does not read DATABSE_URL. Did you mean DATABASE_URL?" in (await doctor())[1]
    (world.folder / ".env").write_text("A=1\nnot a setting\n")
    (failure,), _ = await doctor()
    assert ".env: line 2" in failure


async def test_a_missing_scope_and_a_shared_channel(world, doctor):
    world.slack.api.scopes.remove("files:write")
    world.workspace.channels[CHANNEL].is_ext_shared = True
    (scope, channel), _ = await doctor()
    assert ("lacks files:write" in scope, "shared with another organisation" in channel) == (True, True)


@pytest.mark.parametrize(
    ("reading", "advice", "mended"),
    [
        ({"namespace": "https"}, 'set namespace = "https"', {"namespace": "https"}),
        ({"has_soap": False}, 'set create_with = "rest"', {"create_with": "rest"}),
    ],
)
async def test_it_settles_what_was_inferred_about_soap(world, doctor, reading, advice, mended):
    vars(world.account.readings).update(reading)
    (failure,), _ = await doctor()
    assert advice in failure
    assert (await doctor(ispring=mended))[0] == []


async def test_it_finds_the_other_rest_address(world, doctor):
    world.env |= {
        "ISPRING_CLIENT_ID": None,
        "ISPRING_CLIENT_SECRET": None,
        "ISPRING_API_URL": world.ispring.url,
    }
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    (failure,), output = await doctor()
    assert f"set ISPRING_API_URL={world.ispring.url}/api/v2" in failure
    assert "warn  The departments, roles and groups that bot.toml names could not be checked" in output


async def test_names_stand_beside_ids(world, doctor):
    world.workspace.user_groups["S0LEADS"], world.workspace.handles["S0LEADS"] = [LEAD], "team-leads"
    failures, output = await doctor(
        requesters=[{"who": ["S0LEADS"]}], approvers=[{"who": [ADMIN], "backups": [SECOND_ADMIN]}]
    )
    assert failures == []
    assert f"default channel, {CHANNEL} (#learning)." in output
    assert "requesters[1]: S0LEADS (@team-leads)." in output
    assert f"approvers[1]: {ADMIN} (Adam Admin) and {SECOND_ADMIN} (Sara Second) as a back-up." in output


async def test_it_says_why_someone_will_not_do(world, doctor):
    world.workspace.add_user("U0GUEST", "Gus Guest", is_restricted=True)
    world.workspace.add_user("U0LEFT", "Lea Left", deleted=True)
    world.workspace.user_groups["S0EMPTY"] = []
    world.workspace.channels[CHANNEL].members.remove(BOT_USER)
    failures, _ = await doctor(requesters=[{"who": ["U0GUEST", "U0LEFT", BOT_USER, OUTSIDER, "S0EMPTY"]}])
    causes = [
        "Type /invite",
        "(Gus Guest) is a guest",
        "(Lea Left) has left",
        "is a bot",
        "another workspace",
    ]
    for failure, cause in zip(failures, [*causes, "is empty"], strict=True):
        assert cause in failure


async def test_each_thing_is_said_once(world):
    env = world.configure(
        requesters=[{"who": ["U0NOBODY", "S0NOBODY"]}], approvers=[{"who": [ADMIN, "U0NOBODY", "S0NOBODY"]}]
    )
    code, output, error = await world.cli("doctor", env=env)
    assert (code, error) == (1, "")
    assert "requesters[1] and approvers[1]: U0NOBODY is unknown" in output
    assert [output.count(words) for words in ("U0NOBODY", "S0NOBODY", "cannot be approved")] == [1, 1, 1]
    assert f"2 failures, {output.count('warn  ')} warnings" in output


def test_a_finding_that_two_checks_make_is_printed_and_counted_once(capsys):
    report = Report()
    report.warn("The same.")
    report.warn("The same.")
    report.close()
    assert capsys.readouterr().out.startswith("warn  The same.\n\n0 failures, 1 warning.")


@pytest.mark.parametrize(
    ("reading", "words"),
    [
        ({"token_error": "token_revoked"}, "has revoked the bot's token. Install the app again"),
        ({"token_error": "account_inactive"}, "has revoked the bot's token"),
        ({"token_error": "token_expired"}, "token rotation"),
        ({"token_error": "team_access_not_granted"}, "for a whole organisation"),
        ({"is_organisation_wide": True}, "for a whole organisation"),
    ],
)
async def test_a_token_that_cannot_work_is_named(world, doctor, reading, words):
    vars(world.workspace.readings).update(reading)
    (failure,), output = await doctor()
    assert words in failure
    assert "Slack accepts SLACK_APP_TOKEN" in output


@pytest.mark.parametrize("scope", ["users:read", "usergroups:read", "channels:read"])
async def test_a_missing_scope_is_not_blamed_on_the_ids_that_it_hides(world, doctor, scope):
    world.slack.api.scopes.remove(scope)
    world.workspace.user_groups["S0ADMINS"] = [ADMIN, SECOND_ADMIN]
    (failure,), output = await doctor(approvers=[{"who": ["S0ADMINS"]}])
    assert f"lacks {scope}. Paste" in failure
    assert f"could not be checked without the scope {scope}" in output


async def test_the_app_token_s_scopes_are_not_taken_for_the_bot_s(world):
    headers = {"x-oauth-scopes": "connections:write", "Content-Type": "application/json"}
    world.slack.mishaps.next("apps.connections.open", status=200, body=b'{"ok": true}', headers=headers)
    settings = Settings(**{name.lower(): value for name, value in world.configure().items()})
    async with slack_api(settings, Config(channel=CHANNEL)) as api:
        await api.call("auth.test")
        await api.call("apps.connections.open", token=world.slack.app_token)
        assert "chat:write" in api.granted_scopes


@pytest.mark.parametrize("method", ["auth.test", "apps.connections.open", "conversations.info", "users.info"])
async def test_an_outage_is_not_blamed_on_a_setting(world, doctor, method):
    world.slack.mishaps.next(method, error="service_unavailable")
    (failure,), _ = await doctor()
    assert "Slack cannot be reached" in failure


async def test_a_free_plan_and_a_page_s_address_are_named(world, doctor):
    world.slack.mishaps.next("usergroups.users.list", 2, error="plan_upgrade_required")
    world.env["ISPRING_ACCOUNT_URL"] = f"{world.ispring.url}/users"
    _, output = await doctor(requesters=[{"who": ["S0LEADS"]}])
    assert "S0LEADS needs a paid Slack plan" in output
    assert f"most likely {world.ispring.url} alone" in output


async def test_a_broken_bot_toml_does_not_hide_a_wrong_token(world, doctor):
    world.env["SLACK_APP_TOKEN"] = "xapp-wrong"
    (toml, token), _ = await doctor(channel="#learning")
    assert ("is not a channel id" in toml, "App-Level Tokens" in token) == (True, True)


async def test_slack_is_shown_the_views_with_this_account_s_fields(world, doctor):
    _, output = await doctor(presets=[{"name": "Sales rep"}])
    assert "Slack accepts the form, " in output
    shown = json.dumps([call.arguments for call in world.slack.called("blocks.validate")])
    for words in (
        "Office",
        "Sales rep",
        "Departments they manage",
        "file_input",
        "Waiting for you",
        "Grant it",
        "New password",
        "take no seat",
    ):
        assert words in shown


async def test_a_view_that_slack_refuses_fails_and_a_silent_validator_only_warns(world, doctor, monkeypatch):
    monkeypatch.setattr(views, "_INVITATIONS", views._INVITATIONS * 2)
    (failure,), _ = await doctor()
    assert "would not show the import (invalid_view at /blocks/4/element/options)" in failure
    monkeypatch.setattr(views, "_INVITATIONS", views._INVITATIONS[:4])
    for error in ("unknown_method", "invalid_arguments", "ratelimited"):
        world.slack.mishaps.next("blocks.validate", 1, error=error)
        failures, output = await doctor()
        assert (failures, output.count("Slack did not check"), "accepts the form" in output) == ([], 1, False)
