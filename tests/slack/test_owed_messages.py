"""Only an error that is known to last is taken as lasting, and what Slack did not take stays owed."""

import socket

import pytest

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.world import DAY, HOUR, PUBLISHER, holding, shows, told

PASSING = ["rate_limited", "team_added_to_org", "an_error_of_next_year"]
SHEET = "Email,Department\nana@example.com,Sales\nnobody,Sales\n"


@pytest.mark.parametrize("code", [*PASSING, "missing_scope", "invalid_blocks"])
@pytest.mark.parametrize("posts_before", [0, 1], ids=["card", "question"])
async def test_a_refused_post_is_tried_again_in_the_same_place(bot, posts_before, code):
    bot.slack.mishaps.next("chat.postMessage", times=posts_before)
    bot.slack.mishaps.next("chat.postMessage", times=2, error=code)
    await bot.question(await bot.ask(**PUBLISHER))
    assert (len(bot.cards()), bot.lead.direct_messages) == (1, [])


@pytest.mark.parametrize("code", ["update_failed", *PASSING])
async def test_a_refused_update_abandons_no_card_and_holds_up_no_news(bot, code):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    bot.slack.mishaps.always["chat.update"] = Mishap(error=code)
    await bot.admin.click(question, "Approve")
    await bot.reply(card, "✅ Created")
    bot.slack.mishaps.always.clear()
    await shows(card, "✅ Created")
    await shows(question, "Approved by")
    assert bot.cards() == [card]


@pytest.mark.parametrize("method", ["users.info", "usergroups.users.list"])
async def test_a_refused_look_up_is_not_remembered_as_no_rights(world, log, method):
    world.workspace.user_groups["S0LEADS"] = [LEAD]
    await world.start(requesters=[{"who": ["S0LEADS"]}])
    world.slack.mishaps.always[method] = Mishap(error="team_added_to_org")
    assert "Try again in a minute" in (await world.lead.command()).text
    log.crashes.clear()
    world.slack.mishaps.always.clear()
    await shows(await world.ask(), "✅ Created")


@pytest.mark.parametrize("method", ["conversations.info", "conversations.members"])
async def test_a_refused_look_at_the_channel_sends_nothing_elsewhere(bot, method):
    bot.slack.mishaps.next(method, error="team_added_to_org")
    await bot.question(await bot.ask(**PUBLISHER))
    assert bot.lead.direct_messages == bot.admin.direct_messages == []


async def test_an_alert_stays_owed_too(bot):
    bot.slack.mishaps.always["chat.postMessage"] = Mishap(error="token_revoked")
    bot.ispring.mishaps.next("addUser", error="Account subscription expired")
    assert await (await bot.fill()).submit() == {}
    await until(lambda: any("all requests" in str(each.arguments) for each in bot.slack.calls))
    bot.slack.mishaps.always.clear()
    await holding(bot.cards, "all requests are on hold")


async def test_a_note_for_a_click_on_a_card_with_replies_shows_in_the_channel(bot):
    card = await bot.ask(**PUBLISHER)
    await bot.question(card)
    await bot.kate.click(card, "Cancel request")
    assert (await told(bot.kate, "Only the requester")).thread_ts is None


@pytest.mark.parametrize("reading", ["lands in the channel", "is refused"])
async def test_a_reply_to_a_deleted_card_is_never_left_loose(bot, reading):
    bot.workspace.readings.reply_to_deleted = reading
    bot.slack.mishaps.next("chat.postMessage")
    late = bot.slack.mishaps.next("chat.postMessage", times=2, status=503)
    await bot.ask(**PUBLISHER)
    await until(lambda: late.reached)
    bot.workspace.channels[CHANNEL].messages.clear()
    again = await holding(bot.cards, "Waiting for approval")
    await bot.question(again)
    assert bot.cards() == [again]


async def test_a_download_follows_slack_to_its_other_file_host(world, monkeypatch):
    resolve = socket.getaddrinfo

    def on_loopback(host, *rest, **more):
        return resolve("127.0.0.1" if str(host).endswith("localhost") else host, *rest, **more)

    monkeypatch.setattr(socket, "getaddrinfo", on_loopback)
    world.slack.host, world.workspace.readings.file_origin = "localhost", "files-origin.localhost"
    await world.start()
    assert "1 ready" in (await world.upload(SHEET)).modal.text


@pytest.mark.parametrize(
    "code", ["file_uploads_disabled", "file_uploads_except_images_disabled", "file_type_not_allowed"]
)
async def test_where_uploads_are_forbidden_each_file_comes_as_text(bot, code):
    bot.workspace.readings.uploads = code
    await bot.lead.command("import")
    await bot.lead.click(bot.lead.modal, "Send me a template")
    assert "Managed departments" in (await told(bot.lead, "does not let the bot upload files")).text
    rows = "".join(f"p{number}@example.com,Sales\n" for number in range(80))
    card = await bot.send(await bot.upload(SHEET.replace("nobody", f"{rows}nobody")))
    report = await bot.reply(card, "does not let the bot upload files")
    assert ("“nobody” is not an e-mail" in report.text, "more lines" in report.text) == (True, True)
    await bot.admin.command("audit")
    await told(bot.admin, "time,request,actor")


@pytest.mark.parametrize(
    ("method", "code"),
    [
        ("files.getUploadURLExternal", "file_upload_size_restricted"),
        ("files.getUploadURLExternal", "access_denied"),
        ("files.completeUploadExternal", "posting_to_channel_denied"),
        ("files.completeUploadExternal", "restricted_action"),
    ],
)
async def test_a_report_that_may_not_be_shared_comes_as_text_under_its_card(bot, method, code):
    bot.slack.mishaps.always[method] = Mishap(error=code)
    card = await bot.send(await bot.upload(SHEET))
    await bot.reply(card, "“nobody” is not an e-mail")
    assert (bot.cards(), bot.lead.direct_messages) == ([card], [])


@pytest.mark.parametrize(
    ("code", "words"),
    [("token_revoked", "revoked"), ("invalid_auth", "SLACK_BOT_TOKEN"), ("token_expired", "token rotation")],
)
async def test_a_refused_token_is_named_and_no_retry_is_advised(bot, code, words):
    question = await bot.question(await bot.ask(**PUBLISHER))
    bot.workspace.readings.token_error = code
    bot.clock.skip(2 * HOUR)
    await bot.admin.click(question, "Approve")
    status, report = await bot.get("/readyz")
    for text in ((await bot.lead.command()).text, (await told(bot.admin, words)).text, report):
        assert (words in text, "Try again" in text) == (True, False)
    assert status == 503
    bot.workspace.readings.token_error = ""
    bot.clock.skip(DAY)
    assert (await bot.get("/readyz"))[0] == 200


@pytest.mark.parametrize(("scope", "status"), [("files:read", 200), ("users:read", 503)])
async def test_a_missing_scope_is_named(world, log, scope, status):
    world.slack.api.scopes.remove(scope)
    await world.start()
    assert any(scope in line for line in log.lines)
    answer = (await world.lead.command("import")).text
    assert (f"lacks the scope {scope}" in answer, "Try again" in answer) == (True, False)
    ready = await world.get("/readyz")
    assert (ready[0], scope in ready[1]) == (status, True)


async def test_an_organisation_wide_install_is_named_at_the_start(world):
    world.workspace.readings.is_organisation_wide = True
    code, _, error = await world.cli("run", "--port", "0")
    assert (code, "whole organisation" in error) == (2, True)


async def test_a_preview_that_slack_refuses_is_not_left_reading(bot):
    bot.slack.mishaps.next("views.update", error="invalid_arguments")
    assert "Slack refuses the preview" in (await bot.upload(SHEET)).modal.text


@pytest.mark.parametrize("code", ["rate_limited", "messages_tab_disabled"])
async def test_a_direct_message_that_fails_holds_up_nobody_else(world, code):
    world.workspace.channels[CHANNEL].members -= {ADMIN, SECOND_ADMIN}
    await world.start()
    world.slack.mishaps.by_chance = lambda _: (
        Mishap(error=code) if world.slack.calls[-1].arguments.get("channel") == ADMIN else None
    )
    await world.ask(**PUBLISHER)
    await told(world.second, "please decide")
    world.slack.mishaps.by_chance = lambda _: None
    await told(world.admin, "please decide")


@pytest.mark.parametrize("code", ["access_denied", "two_factor_setup_required", "deprecated_endpoint"])
async def test_a_form_that_slack_will_never_open_is_not_called_an_outage(bot, log, code):
    bot.slack.mishaps.next("views.open", error=code)
    assert "Try again in a minute" not in (await bot.lead.command()).text
    log.crashes.clear()


async def test_a_token_that_is_revoked_at_the_start_is_not_to_be_copied_again(world):
    world.workspace.readings.token_error = "token_revoked"
    code, _, error = await world.cli("run", "--port", "0")
    assert (code, "Install the app again" in error, "Copy it again" in error) == (2, True, False)
