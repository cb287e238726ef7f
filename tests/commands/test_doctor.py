"""Each failure names the setting and the fix, and nothing is changed."""

import pytest

from bot.commands.doctor import examine
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.process import isolated

READ_ONLY = {
    "auth.test",
    "apps.connections.open",
    "conversations.info",
    "users.info",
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
