"""init, manifest, check and the settings: the first ten minutes."""

import asyncio
import json
import re
import stat
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
import yaml

from bot.commands.manifest import as_yaml
from bot.config.model import Config
from bot.config.settings import Settings
from bot.domain.errors import SetupError
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN
from bot.sandbox.process import BotProcess, isolated
from bot.sandbox.serving import until
from bot.sandbox.slack.server import INSTALLED_SCOPES
from bot.sandbox.slack.workspace import BOT_USER, Channel
from bot.slack.manifest import METHOD_SCOPES
from tests.world import PUBLISHER, shows

ROOT = Path(__file__).parents[2]
# Those of init and doctor, and the one that takes back a stray reply.
NOT_IN_A_PLAIN_RUN = {
    "blocks.validate",
    "conversations.list",
    "usergroups.list",
    "users.lookupByEmail",
    "chat.delete",
}
GOOD = {
    "SLACK_BOT_TOKEN": "xoxb-1",
    "SLACK_APP_TOKEN": "xapp-1",
    "ISPRING_ACCOUNT_URL": "http://127.0.0.1:9",
    "ISPRING_EMAIL": "a@example.com",
    "ISPRING_PASSWORD": "planted",
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, and an environment with no settings."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("os.environ", isolated({}))
    return tmp_path


@pytest.mark.new_database
async def test_from_an_empty_folder_to_a_first_account_with_init_and_run(world):
    slack, ispring = world.slack, world.ispring
    ispring.password = 'it\'s a "pass\\word" #with ${everything}'
    answers = ["not a token", slack.bot_token, slack.app_token, ispring.url, ispring.email, ispring.password]
    answers += ["#learning", CHANNEL, f"{ADMIN}, {SECOND_ADMIN}", LEAD]
    code, output, _ = await world.cli(
        "init", env={"SLACK_API_URL": f"{slack.url}/api"}, typed="\n".join(answers) + "\n"
    )
    assert (code, "0 failures" in output) == (0, True)
    assert "must start with xoxb-" in output
    link = parse_qs(urlsplit(re.search(r"https://api\.slack\.com/\S+", output)[0]).query)
    assert json.loads(link["manifest_json"][0]) == yaml.safe_load((ROOT / "manifest.yml").read_text())
    assert stat.S_IMODE((world.folder / ".env").stat().st_mode) == 0o600

    written = {path: path.read_bytes() for path in world.folder.iterdir()}
    world.processes.append(process := BotProcess(world.folder, {}))
    _, (code, _, _) = await asyncio.gather(process.start(), world.cli("init", env={}))
    await shows(await world.ask(), "✅ Created")
    assert (code, {path: path.read_bytes() for path in written}) == (0, written)

    uncommented = re.sub(r"(?m)^# (?=\[|\w+ = )", "", (world.folder / "bot.toml").read_text())
    (world.folder / "bot.toml").write_text(uncommented)
    assert Config.load(world.folder / "bot.toml").approvers[1].quorum == 2


def test_manifest_yml_is_what_the_command_prints(folder):
    assert as_yaml(None) == (ROOT / "manifest.yml").read_text()


def test_the_http_manifest_has_every_address_and_the_configured_command(folder):
    (folder / "bot.toml").write_text('channel = "C1"\ncommand = "/learn"')
    manifest, url = (
        yaml.safe_load(as_yaml("https://bot.example.com/")),
        "https://bot.example.com/slack/events",
    )
    settings, (command,) = manifest["settings"], manifest["features"]["slash_commands"]
    assert (command["command"], command["url"], settings["socket_mode_enabled"]) == ("/learn", url, False)
    assert settings["interactivity"] == {
        "is_enabled": True,
        "request_url": url,
        "message_menu_options_url": url,
    }
    assert settings["event_subscriptions"]["request_url"] == url
    with pytest.raises(SetupError, match="https"):
        as_yaml("http://bot.example.com")


async def test_the_manifest_s_scopes_are_exactly_those_that_the_bot_uses(world):
    world.socket_mode = True
    world.workspace.user_groups["S0ADMINS"] = [ADMIN]
    world.workspace.channels["G0LEADS"] = Channel("leads", {LEAD, BOT_USER}, is_private=True)
    await world.start(approvers=[{"who": ["S0ADMINS"]}], leavers={"action": "ask"})
    await world.send(await world.fill(by=world.person(LEAD, "G0LEADS")), "G0LEADS")
    await world.kate.click(await world.question(await world.ask("ben", **PUBLISHER)), "Approve")
    await world.report(await world.send(await world.upload("Email,Department\ncy@example.com,Sales")))
    coaches = "".join(f"c{number}@example.com,Sales,Coach,Sales\n" for number in range(11))
    long_import = await world.send(await world.upload(f"Email,Department,Role,Manages\n{coaches}"))
    await world.admin.click(await world.question(long_import), "Review")
    await world.admin.click(await shows(world.admin.modal, "1–10 of 11"), "Details")
    await world.lead.open_home()
    await until(lambda: world.lead.home and world.kate.notes)
    scopes = set(yaml.safe_load((ROOT / "manifest.yml").read_text())["oauth_config"]["scopes"]["bot"])
    assert world.slack.api.scopes_used == scopes == INSTALLED_SCOPES
    assert {call.method for call in world.slack.calls} == METHOD_SCOPES.keys() - NOT_IN_A_PLAIN_RUN


async def test_check_previews_a_file_with_and_without_ispring(world):
    world.add_account("old@example.com")
    (world.folder / "good.csv").write_text(
        "Email,Phone,Department,Role,Manages\nana@example.com,0044 20 7946 0958,SAL,Coach,Sales"
    )
    (world.folder / "bad.csv").write_text(
        "Email,Department\nold@example.com,Sales\nben@example.com,Sails\x1b[2J"
    )
    (world.folder / "scan.pdf").write_text("%PDF-1.7")
    good, bad, offline, pdf = await asyncio.gather(
        world.cli("check", "good.csv", "--json"),
        world.cli("check", "bad.csv"),
        world.cli("check", "bad.csv", "--offline", env={"PYTHONIOENCODING": "ascii"}),
        world.cli("check", "scan.pdf", "--offline", env={}),
    )
    values = {"email": "ana@example.com", "login": "ana@example.com", "first_name": "", "last_name": ""}
    values |= {
        "phone": "+442079460958",
        "department": "SAL",
        "roles": ["Coach"],
        "groups": [],
        "managed_departments": ["Sales"],
    }
    assert (good[0], json.loads(good[1])["rows"]) == (
        0,
        [{"row": 2, "outcome": "needing approval", "values": values, "errors": []}],
    )
    assert (bad[0], "1 already there, 1 wrong" in bad[1], "Row 3: There is no department" in bad[1]) == (
        1,
        True,
        True,
    )
    assert (offline[0], "2 ready" in offline[1]) == (0, True)
    assert "\x1b" not in bad[1] + offline[1]
    assert (pdf[0], "This is a PDF" in pdf[2]) == (2, True)
    assert world.sent == []


async def test_run_with_no_settings_prints_one_line(world):
    code, _, error = await world.cli("run", env={})
    assert (code, len(error.splitlines())) == (2, 1)
    assert "SLACK_BOT_TOKEN" in error


@pytest.mark.parametrize("setting", ["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN"])
async def test_a_token_that_slack_refuses_stops_the_start(world, setting):
    world.socket_mode = True
    world.env |= {setting: GOOD[setting], "ISPRING_CLIENT_SECRET": "wrong too, so that a job is cut off"}
    with pytest.raises(SetupError, match=f"Slack refuses {setting}"):
        await world.start()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"SLACK_APP_TOKEN": ""}, "SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET"),
        ({"SLACK_BOT_TOKEN": "planted"}, "starts with xoxb-"),
        ({"ISPRING_PASSWORD": ""}, "ISPRING_PASSWORD must be set"),
        (
            {"ISPRING_ACCOUNT_URL": "http://acme.example.com"},
            "ISPRING_ACCOUNT_URL must be an address that starts with https",
        ),
        ({"ISPRING_SOAP_URL": "https://a:planted@example.com"}, "ISPRING_SOAP_URL must be a plain address"),
        ({"DATABASE_URL": "mysql://a:planted@b/c"}, "DATABASE_URL must be sqlite"),
        ({"BOT_SECRET_KEY": "planted"}, "at least 16 characters"),
    ],
)
def test_a_bad_setting_is_named_and_its_value_is_not(folder, change, words):
    (folder / ".env").write_text("".join(f"{name}={value}\n" for name, value in (GOOD | change).items()))
    with pytest.raises(SetupError, match=words) as caught:
        Settings.load()
    assert "planted" not in str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_by_notepad_work_and_the_environment_wins(folder, monkeypatch, encoding):
    (folder / ".env").write_bytes(
        "".join(f"{name}={value}\r\n" for name, value in GOOD.items()).encode(encoding)
    )
    (folder / "bot.toml").write_bytes('channel = "C1"\r\n[[presets]]\r\nname = "Büro"\r\n'.encode(encoding))
    monkeypatch.setenv("ISPRING_EMAIL", "other@example.com")
    settings = Settings.load()
    assert (settings.slack_bot_token.get_secret_value(), settings.ispring_email) == (
        "xoxb-1",
        "other@example.com",
    )
    assert Config.load(settings.bot_config).presets[0].name == "Büro"


@pytest.mark.parametrize(
    ("toml", "words"),
    [
        ('chanel = "C1"', "unknown key “chanel”. Did you mean “channel”?"),
        ('channel = "C1"\n[[aprovers]]\nwho = []', "Did you mean “approvers”?"),
        (
            'channel = "C1"\n[[approvers]]\nwho = []\nqourum = 2',
            "approvers[1]: unknown key “qourum”. Did you mean “quorum”?",
        ),
        ('[[approvers]]\nwho = []\nchannel = "C1"', "channel: is missing"),
        ('channel = "C1"\n[[approvers]]\nwho = ["everyone"]', "“everyone” is not a user id"),
        ('channel = "C1"\n[[approvers]]\nwho = "U1"', "must be a list"),
        ('channel = "C1"\n[[requesters]]\nwho = ["U1"]\ndepartments = []', "is empty"),
        ('channel = "C1"\n[[approvers]]\nwho = []\nlearners = true', "It belongs under [approval]"),
        ('channel = "#learning"', "is not a channel id"),
        ("channel = “C1”", "straight quotes"),
    ],
)
def test_a_mistake_in_bot_toml_is_named(tmp_path, toml, words):
    (tmp_path / "bot.toml").write_text(toml, "utf-8")
    with pytest.raises(SetupError, match=re.escape(words)):
        Config.load(tmp_path / "bot.toml")
