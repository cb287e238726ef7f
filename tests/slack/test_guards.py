"""Forged and hostile input changes nothing, text stays text, and secrets stay secret."""

import json
import time
from urllib.parse import urlencode

import aiohttp

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, OUTSIDER, SECOND_ADMIN, simulated
from bot.sandbox.serving import Mishap, until
from bot.sandbox.slack.workspace import TEAM
from tests.world import HOUR, PUBLISHER, holding, shows, told, with_all_fields

HOSTILE = "<!channel> @here <@U0KATE> <https://evil.example|x> *b* </value>&amp; \u202e"
NOTHING_STORED = [(0,)]


def forged(value):
    return {"text": {"type": "plain_text", "text": "Sales"}, "value": value}


async def test_only_a_fresh_signed_request_of_sane_size_is_read(bot, log):
    payload = {
        "command": "/ispring",
        "text": "help planted",
        "user_id": LEAD,
        "team_id": TEAM,
        "channel_id": CHANNEL,
    }
    body, sign = urlencode(payload).encode(), bot.slack.dispatcher.signed
    large, challenge = (
        body + b"a" * 1_000_000,
        json.dumps({"type": "url_verification", "challenge": "c"}).encode(),
    )
    async with aiohttp.ClientSession(
        headers={"Content-Type": "application/x-www-form-urlencoded"}
    ) as session:
        for content, headers, status in (
            (body, sign(body), 200),
            (challenge, sign(challenge) | {"Content-Type": "application/json"}, 200),
            (b"ssl_check=1&token=x", {}, 200),
            (body, {}, 401),
            (body + b"&x=1", sign(body), 401),
            (body, sign(body, time.time() - 600), 401),
            (body, sign(body) | {"X-Slack-Request-Timestamp": "soon"}, 401),
            (b"\xff\xfe", sign(body), 401),
            (b"payload=%7B", sign(b"payload=%7B"), 400),
            (large, sign(large), 413),
        ):
            async with session.post(f"{bot.url}/slack/events", data=content, headers=headers) as reply:
                assert reply.status == status
    assert "planted" not in "".join(log.lines)


async def test_in_socket_mode_no_payload_is_taken_over_http(world):
    world.socket_mode = True
    await world.start()
    async with (
        aiohttp.ClientSession() as session,
        session.post(f"{world.url}/slack/events", data="x") as reply,
    ):
        assert reply.status == 404


async def test_forged_option_values_are_refused(bot):
    id_of = bot.account.id_of
    for block, value, words in (
        ("department", forged(id_of("Engineering")), "outside the departments"),
        ("department", forged("no-such-id"), "no department"),
        ("roles", [forged(id_of("Account Owner"))], "cannot be assigned"),
        ("roles", [forged("no-such-id")], "no role"),
        ("managed_departments", [forged(id_of("Acme"))], "outside the departments"),
        ("groups", [forged(id_of("Everyone in EMEA"))], "no group"),
    ):
        lead = await with_all_fields(await bot.fill(**PUBLISHER))
        lead.modal.enter(block, value)
        assert words in (await lead.submit())[block]
    assert bot.sql("SELECT count(*) FROM requests") == NOTHING_STORED


async def test_forged_private_metadata_is_refused(bot):
    await bot.admin.command()
    for metadata in (
        "",
        json.dumps({"user": LEAD, "channel": "C0OTHER"}),
        bot.admin.modal.content["private_metadata"],
    ):
        lead = await bot.fill()
        lead.modal.content["private_metadata"] = metadata
        assert "no longer valid" in (await lead.submit())["email"]
    assert bot.sql("SELECT count(*) FROM requests") == NOTHING_STORED


async def test_forged_buttons_and_denials_change_nothing(bot):
    question = await bot.question(await bot.ask(**PUBLISHER))
    block, button = question.button("Approve")
    values = ("", "0" * 12, "' OR 1=1 --", f"{button['value']}:7", f"{button['value']}\n")
    for value in values:
        await bot.admin.act(question, block, {**button, "value": value})
    await until(lambda: ["no such request" in note.text for note in bot.admin.notes] == [True] * len(values))
    await bot.second.act(question, block, {**button, "action_id": "from_the_future"})
    await told(bot.second, "does not know that button")
    await bot.admin.click(question, "Deny")
    await bot.admin.fill(reason="No")
    assert "Only an approver" in str(await bot.kate.send_submission(bot.admin.modal))
    assert bot.sql("SELECT state FROM people") == [("awaiting_approval",)]


async def test_another_workspace_is_refused(bot):
    question = await bot.question(await bot.ask(**PUBLISHER))
    bot.admin.overrides = {"team": {"id": "T0OTHER"}, "team_id": "T0OTHER"}
    assert "another workspace" in (await bot.admin.command()).text
    await bot.admin.click(question, "Approve")
    assert bot.sql("SELECT state FROM people") == [("awaiting_approval",)]


async def test_users_text_stays_text_in_slack_and_in_xml(world):
    world.account.add_group(HOSTILE[:60])
    await world.start()
    text = HOSTILE.removesuffix(" \u202e")
    lead = await world.fill(
        first_name=HOSTILE, login=HOSTILE, reason=HOSTILE, email_invitation=HOSTILE, **PUBLISHER
    )
    await lead.enter("groups", await lead.options("groups", "channel"))
    card = await world.send(lead)
    await world.admin.click(await world.question(card), "Approve")
    await world.reply(card, "Created")
    denied = await world.ask("ben", **PUBLISHER)
    await world.admin.click(await world.question(denied), "Deny")
    await world.admin.fill(reason=HOSTILE)
    await world.admin.submit()
    await world.outcome(denied, "Denied")

    for message in world.workspace.channels[CHANNEL].messages.values():
        assert message.mentions <= {LEAD, ADMIN, SECOND_ADMIN}
        assert "<https" not in json.dumps(message.content)
    assert text in card.text
    assert text in denied.text
    user = world.account.user(text)
    assert (user.fields["first_name"], user.invitations) == (text, {"ana@example.com": text})


async def test_the_bot_token_goes_to_no_other_host(bot):
    async with simulated() as elsewhere:
        stolen = elsewhere.slack.mishaps.next("download", status=200)
        await bot.lead.command("import")
        bot.lead.modal.enter(
            "file", [{"name": "a.csv", "size": 9, "url_private": f"{elsewhere.slack.url}/files/F1"}]
        )
        await bot.lead.submit()
        await shows(bot.lead.modal, "would not hand over the file")
        bot.slack.mishaps.next(
            "download", status=302, headers={"Location": f"{elsewhere.slack.url}/files/F1"}
        )
        assert "would not hand over the file" in (await bot.upload("Email\nana@example.com")).modal.text
        assert not stolen.reached


async def test_lengths_and_floods_get_a_clear_refusal(world):
    await world.start(limits={"requests_per_hour": 2})
    lead = await with_all_fields(await world.fill())
    lead.modal.enter("last_name", "x" * 256)
    lead.modal.enter("reason", "x" * 1001)
    errors = await lead.submit()
    assert ("at most 255" in errors["last_name"], "at most 1,000" in errors["reason"]) == (True, True)
    await world.ask("ana")
    await world.ask("ben")
    lead = await world.fill("cy")
    assert "2 requests in an hour" in (await lead.submit())["email"]
    await world.ask("dee", by=world.admin)
    world.clock.skip(HOUR)
    await world.send(lead)


async def test_planted_secrets_turn_up_nowhere(world):
    world.socket_mode, typed = True, "planted-user-password"
    world.env["BOT_SECRET_KEY"] = "planted-key-of-the-bot"
    process = await world.spawn()
    password = {"sign_in": ["Type a password"], "password": typed}
    await world.question(await world.ask("waiting", **PUBLISHER, **password))
    await shows(await world.ask("generated", sign_in=["Generate a password"]), "✅ Created")
    world.ispring.mishaps.next(
        "addUser", error=f"Cannot use {typed} with {next(iter(world.ispring.tokens))}\nforged line"
    )
    await shows(await world.ask("failing", **password), "Cannot use [hidden] with [hidden]")
    world.sql("ALTER TABLE audit RENAME TO gone")
    assert await (await world.fill("crashing", **password)).submit()
    world.sql("ALTER TABLE gone RENAME TO audit")
    world.ispring.mishaps.always["users"] = Mishap(
        error=f"Authorization failed for {world.ispring.client_secret}"
    )
    await world.ask("held")
    await holding(world.cards, "on hold")
    probes = [await world.get(path) for path in ("/readyz", "/metrics")]
    await process.stop(kill=True)

    secrets = [typed, world.account.user("generated@example.com").password, world.env["BOT_SECRET_KEY"]]
    secrets += [
        world.slack.bot_token,
        world.slack.app_token,
        world.ispring.client_secret,
        *world.ispring.tokens,
    ]
    places = {path.name: path.read_bytes().decode("latin-1") for path in world.folder.glob("bot.db*")}
    places |= {
        "log": "".join(process.log),
        "slack": str([call.arguments for call in world.slack.calls]),
        "probes": str(probes),
    }
    assert "Traceback" in places["log"]
    assert [(place, secret) for place, text in places.items() for secret in secrets if secret in text] == []
    assert all(json.loads(line)["level"] for line in process.log)


async def test_uploads_count_against_the_hourly_limit_once_each(world):
    await world.start(limits={"requests_per_hour": 2})
    sheet = "Email,Department\nana@example.com,Sales\n"
    await world.upload(sheet)
    await shows(await world.send(await world.upload(sheet)), "1 created")
    await world.lead.command("import")
    await world.lead.fill(rows=sheet)
    assert "2 requests in an hour" in (await world.lead.submit())["file"]
    assert world.sql("SELECT count(*) FROM uploads") == [(1,)]


async def test_refused_clicks_cannot_fill_the_audit_trail(bot):
    def refusals():
        return [entry for entry in bot.audit() if entry["action"].startswith("refused")]

    outsider = bot.person(OUTSIDER)
    questions = [await bot.question(await bot.ask(f"p{number}", **PUBLISHER)) for number in range(12)]
    for _ in range(5):
        await outsider.click(questions[0], "Approve")
    assert len(refusals()) == 1
    for question in questions:
        await outsider.click(question, "Approve")
    await bot.kate.click(questions[0], "Approve")
    assert [entry["actor"] for entry in refusals()] == [OUTSIDER] * 10 + [bot.kate.id]
    assert "are not recorded" in refusals()[9]["why"]
    bot.clock.skip(HOUR)
    await outsider.click(questions[0], "Approve")
    assert len(refusals()) == 12
