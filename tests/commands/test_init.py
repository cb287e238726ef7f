"""The first run of `init`: each answer is checked as it is given, and scripts keep working."""

import asyncio
import json
import os
import re
import signal
import sys

import pytest
from aiohttp import web

from bot.commands.init import typed
from bot.config.model import Config
from bot.domain.errors import SetupError
from bot.domain.policy import Power
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.process import isolated
from bot.sandbox.serving import Server
from bot.sandbox.slack.workspace import BOT_USER, Channel

USUAL = (CHANNEL, [ADMIN, SECOND_ADMIN], [LEAD])
NAMES = ["#learning", "adam@example.com, sara@example.com", "@team-leads"]
FOUND = (CHANNEL, [ADMIN, SECOND_ADMIN], ["S0LEADS"])


@pytest.mark.parametrize("way", ["typed", "piped"])
async def test_names_become_ids_with_the_names_as_comments(world, init, way):
    world.workspace.users[SECOND_ADMIN]["profile"]["real_name"] = 'Sara "S"\n[[approvers]]'
    page = f"{world.ispring.url}/app/admin/users?page=2#top"
    output = await getattr(init, way)(*init.tokens, page, *init.key, *NAMES)
    assert (init.policy, init.env) == (FOUND, world.company.environment())
    for line in (f'"{CHANNEL}"  # #learning', f'"{ADMIN}",  # Adam Admin', '"S0LEADS",  # @team-leads'):
        assert f"{line}\n" in init.toml_file.read_text()
    for place in ("OAuth & Permissions ›", "App-Level Tokens", "api-keys"):
        assert place in output


@pytest.mark.parametrize("way", ["typed", "piped"])
async def test_what_is_refused_is_asked_for_again_at_once(world, init, way):
    (bot, app), url = init.tokens, world.ispring.url
    output = await getattr(init, way)(
        *(app, "xoxe.xoxb-1", "xoxb-wrong", "xoxb-cut é", f"SLACK_BOT_TOKEN='{bot}'", "xapp-wrong", app),
        *("not an address", url, init.key[0], "wrong", *init.key),
        *(bot, "#lerning", "C0GONE", *init.people),
    )
    assert (init.policy, init.env) == (USUAL, world.company.environment())
    causes = ["that is the app-level token", "token rotation", "refuses SLACK_BOT_TOKEN", "stray character"]
    causes += ["refuses SLACK_APP_TOKEN", "refuses the client id and secret", "Did you mean #learning?"]
    assert [cause for cause in causes if cause not in output] == []
    assert len(world.ispring.called("token")) == 2


@pytest.mark.parametrize(
    ("way", "answers", "may"),
    [
        ("typed", [""], ["create"]),
        ("typed", ["delete", "y", "Reactivate and change"], ["create", "change", "reactivate"]),
        ("typed", ["enroll"], ["create", "enrol"]),
        ("typed", ["all"], list(Power)),
        ("piped", ["all"], ["create"]),
    ],
)
async def test_the_other_powers_are_offered_at_a_terminal_only(init, way, answers, may):
    output = await getattr(init, way)(*init.secrets, *init.people, *answers, unread=int(way == "piped"))
    assert [list(entry.may) for entry in Config.load(init.toml_file).policy.entries] == [may, may]
    assert output.count("Type any of change, deactivate") == len(answers) - 1
    shown = json.dumps(may if len(may) > 1 else list(Power))
    assert init.toml_file.read_text().count(f"may = {shown}") == 3


async def test_every_commented_setting_works_once_its_mark_is_taken_away(init):
    assert "reactivate and enrol" in await init.piped(*init.secrets, *init.people)
    init.toml_file.write_text(re.sub(r"(?m)^# (?=\[|\w+ = )", "", init.toml_file.read_text()))
    config = Config.load(init.toml_file)
    assert (config.timezone, config.seats.total, config.leavers.action) == ("Europe/Berlin", 500, "ask")
    assert (config.presets[0].courses, config.presets[0].due_days) == (("Fire Safety",), 14)


async def test_only_the_person_who_is_wrong_is_asked_for_again(init):
    approvers = f"adam@example.com, sarah@example.com, Kate Smith, {OUTSIDER}, everyone, {init.tokens[0]}"
    instead = ["sara@example.com", "nobody", "nobody", "adam@example.com", "nobody"]
    output = await init.typed(*init.secrets, CHANNEL, approvers, *instead, "@leads", "Everyone")
    assert init.policy == (CHANNEL, [ADMIN, SECOND_ADMIN], ["everyone"])
    for cause in (
        "e-mail sarah@example.com",
        "“Kate Smith” is not",
        "another workspace",
        "mean @team-leads?",
    ):
        assert cause in output


async def test_a_private_channel_is_found_on_a_late_page_once_the_bot_is_invited(world, init):
    channels = world.workspace.channels
    channels |= {f"C{number}": Channel(f"c{number}", set(), is_private=True) for number in range(2100)}
    channels["G0HR"] = Channel("hr", set(), is_private=True)
    await init.typed(
        *init.secrets, "#HR", lambda: channels["G0HR"].members.add(BOT_USER), "", *init.people[1:]
    )
    assert init.policy[0] == "G0HR"


async def test_enter_keeps_an_answer_that_is_refused(world, init):
    world.workspace.readings.is_organisation_wide = True
    world.workspace.channels[CHANNEL].members.remove(BOT_USER)
    bot, *others = init.secrets
    output = await init.typed(bot, "", *others, "#learning", "", *init.people[1:])
    assert ("whole organisation" in output, "as a member. Type /invite" in output) == (True, True)
    assert (init.policy, init.env["SLACK_BOT_TOKEN"]) == (USUAL, bot)


@pytest.mark.parametrize("slack_token", ["xoxb-wrong", "xoxb-simulated-bot-token"])
async def test_a_script_s_answers_keep_their_places_though_each_is_refused(world, init, slack_token):
    answers = [slack_token, "xapp-wrong", world.ispring.url, "a@example.com", "wrong"]
    await init.piped(*answers, "", "C0GONE", "U0NOBODY,S0NOBODY", "U0GONE", "more", unread=1)
    assert list(init.env.values())[1:] == answers
    assert init.policy == ("C0GONE", ["U0NOBODY", "S0NOBODY"], ["U0GONE"])


async def test_a_script_that_ends_early_leaves_no_half_file_and_no_lead_as_an_approver(init):
    await init.piped(*init.tokens, stops=True)
    assert not init.env_file.exists()
    await init.piped(*init.secrets, CHANNEL, "typo@example.com", LEAD, stops=True)
    assert not init.toml_file.exists()


async def test_secrets_of_the_environment_are_neither_asked_for_nor_copied(world, init):
    init.environment |= {"SLACK_BOT_TOKEN": init.tokens[0], "ISPRING_ACCOUNT_URL": world.ispring.url}
    output = await init.piped("a-signing-secret", *init.key, *NAMES, url="https://bot.example.com")
    assert "App Credentials › Signing Secret" in output
    assert (init.env["SLACK_SIGNING_SECRET"], "SLACK_BOT_TOKEN" in init.env) == ("a-signing-secret", False)
    assert init.policy == FOUND


@pytest.mark.parametrize(
    ("scope", "answers"),
    [
        ("groups:read", ["#learning", CHANNEL, f"{ADMIN} {SECOND_ADMIN}", "S0LEADS"]),
        ("users:read.email", [CHANNEL, "adam@example.com", f"{ADMIN} {SECOND_ADMIN}", "S0LEADS"]),
        ("usergroups:read", [CHANNEL, f"{ADMIN} {SECOND_ADMIN}", "@team-leads", "S0LEADS"]),
    ],
)
async def test_a_look_up_that_lacks_its_scope_asks_for_the_id(world, init, scope, answers):
    world.slack.api.scopes.remove(scope)
    output = await init.piped(*init.secrets, *answers)
    assert f"cannot be looked up: the Slack app lacks the scope {scope}. Give " in output
    assert init.policy == FOUND


@pytest.mark.parametrize("way", ["typed", "piped"])
async def test_an_outage_is_neither_yes_nor_no_and_the_next_run_goes_on(world, init, way):
    await asyncio.gather(world.slack.stop(), world.ispring.stop())
    keep = [""] if way == "typed" else []
    answers = [*init.secrets[:3], *keep, *init.key, NAMES[0], *keep, NAMES[1], *keep * 2, NAMES[2], *keep]
    output = await getattr(init, way)(*answers)
    assert ("  ok  " in output, "  no  " in output, init.env) == (False, False, world.company.environment())
    assert init.policy == ("#learning", ["adam@example.com", "sara@example.com"], ["@team-leads"])

    await asyncio.gather(world.slack.start(), world.ispring.start())
    await getattr(init, way)(*"yyyy")
    assert init.policy == FOUND


async def test_an_interruption_at_any_question_loses_no_answer(world, init):
    await init.typed(init.tokens[0], stops=True)
    await init.typed("", *init.secrets[1:3], stops=True)
    await init.typed("", *init.key, *NAMES[:2], stops=True)
    await init.typed("", NAMES[2])
    assert (init.policy, init.env) == (FOUND, world.company.environment())
    assert init.env_file.stat().st_mode & 0o777 == 0o600


async def test_an_address_is_tried_before_any_secret_goes_there(world, init):
    async def not_found(request):
        bodies.append(f"{request.headers}{await request.text()}")
        raise web.HTTPNotFound

    bodies, app = [], web.Application()
    app.router.add_route("*", "/{path:.*}", not_found)
    await (other := Server(app)).start()
    output = await init.typed(*init.tokens, other.url, *init.secrets[2:], *init.people)
    await other.stop()
    assert f"did not answer at {other.url}" in output
    assert init.key[1] not in "".join(bodies)
    assert (len(bodies), init.env["ISPRING_ACCOUNT_URL"]) == (1, world.ispring.url)


async def test_an_account_in_a_folder_of_a_company_s_site_keeps_its_folder(init):
    async def refuse(_):
        raise web.HTTPUnauthorized

    app = web.Application()
    app.router.add_post("/lms/api/v2/soap/2.0", refuse)
    await (site := Server(app)).start()
    await init.typed(*init.tokens, f"{site.url}/lms/users/12", stops=True)
    await site.stop()
    assert init.env["ISPRING_ACCOUNT_URL"] == f"{site.url}/lms"


async def test_a_file_that_cannot_be_written_is_named_before_any_question(init):
    init.environment["BOT_CONFIG"] = "no/such/bot.toml"
    init.write_env()
    with pytest.raises(SetupError, match="cannot be written"):
        await init.typed()


@pytest.mark.parametrize(
    ("copied", "site", "doubt"),
    [
        (" Acme.iSpringLearn.com/ ", "https://acme.ispringlearn.com", ""),
        ("<http://acme.ispring.eu/a b?c=d e#f>.", "https://acme.ispring.eu/a%20b", ""),
        ("learn.acme.example:8443", "https://learn.acme.example:8443", ""),
        ("acme", "https://acme", "only part of an address"),
        ("acme.ispringlern.com", "https://acme.ispringlern.com", "Did you mean acme.ispringlearn.com?"),
        ("api-learn.ispringlearn.com", "https://api-learn.ispringlearn.com", "not your account's own"),
        ("www.ispringsolutions.com", "https://www.ispringsolutions.com", "not your account's own"),
        ("acme.slack.com", "https://acme.slack.com", "not your account's own"),
    ],
)
def test_addresses_as_people_copy_them(copied, site, doubt):
    assert typed.account_address(copied) == site
    assert doubt in typed.address_doubt(site)
    assert bool(doubt) == bool(typed.address_doubt(site))


@pytest.mark.parametrize(
    "text", ["kate@acme.example", "acme.example:x", "ftp://acme", "[", "a..b", "a b", ""]
)
def test_what_is_no_address(text):
    with pytest.raises(ValueError, match="copy the address"):
        typed.account_address(text)


@pytest.mark.parametrize(
    "text",
    [
        '["U01", "k@x.example", "@hr"]',
        "U01 and mailto:k@x.example; @hr.",
        "U01, Smith, Kate <k@x.example>; @hr",
        "<@U01|ana> <mailto:k@x.example|k@x.example> @hr",
        "https://acme.slack.com/team/U01,\u200bk@x.example,,@hr",
    ],
)
def test_people_as_they_are_copied(text):
    assert list(map(typed.person, typed.each_person(text))) == ["U01", "k@x.example", "@hr"]


@pytest.mark.parametrize(
    "text",
    ["'C01'", "<#C01|hr>", "https://a.slack.com/archives/C01/p17", "https://app.slack.com/client/T0C/C01"],
)
def test_channels_as_they_are_copied(text):
    assert typed.channel(text) == "C01"


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
async def test_a_real_terminal_hides_a_token_and_ctrl_c_keeps_it(world, init):
    async def read_until(words):
        seen = b""
        async with asyncio.timeout(60):
            while words not in seen:
                seen += await asyncio.to_thread(os.read, keyboard, 65536)
        return seen

    keyboard, terminal = os.openpty()
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "bot", "init"),
        cwd=world.folder,
        env=isolated(init.environment),
        start_new_session=True,
        # A shell starts a background job with Ctrl-C ignored, and children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **dict.fromkeys(("stdin", "stdout", "stderr"), terminal),
    )
    os.close(terminal)
    try:
        await read_until(b"(OAuth & Permissions): ")
        os.write(keyboard, f"{init.tokens[0]}\n".encode())
        assert b"xoxb-" not in await read_until(b"(Basic Information): ")
        process.send_signal(signal.SIGINT)
        await read_until(b"Your answers so far are saved")
    except BaseException:
        process.kill()
        raise
    finally:
        await process.wait()
        os.close(keyboard)
    assert init.env["SLACK_BOT_TOKEN"] == init.tokens[0]
