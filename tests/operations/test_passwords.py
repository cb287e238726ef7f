"""A password reaches iSpring and, if generated, the requester. Nothing else ever holds it in the clear."""

import stat

import pytest

from bot.domain.errors import SetupError
from bot.sandbox.serving import until
from tests.world import DAY, PUBLISHER, shows, told

GENERATED = {"sign_in": ["Generate a password"]}
TYPED = {"sign_in": ["Type a password"], "password": "Typed-s3cret <&>"}
STORED = "SELECT count(sealed_password) FROM people"


async def test_a_generated_password_is_shown_once_to_the_requester_alone(bot):
    bot.account.readings.strong_passwords = True
    card = await shows(await bot.ask(**GENERATED), "✅ Created")
    button = card.button("Show password")
    await bot.admin.act(card, *button)
    await told(bot.admin, "Only the requester")
    await bot.lead.act(card, *button)
    assert bot.account.user("ana@example.com").password in bot.lead.modal.text
    await bot.lead.act(card, *button)
    await told(bot.lead, "shown once")
    assert not bot.lead.modals
    await until(lambda: "Show password" not in card.buttons)
    assert bot.sql(STORED) == [(0,)]


async def test_a_password_that_slack_failed_to_show_is_not_lost(bot, log):
    card = await shows(await bot.ask(**GENERATED), "✅ Created")
    button = card.button("Show password")
    bot.slack.mishaps.next("views.open", error="expired_trigger_id")
    await bot.lead.act(card, *button)
    await told(bot.lead, "Try again")
    assert "expired_trigger_id" in log.crashes.pop()
    await bot.lead.act(card, *button)
    assert bot.account.user("ana@example.com").password in bot.lead.modal.text


@pytest.mark.parametrize(("button", "outcome"), [("Approve", "Created"), ("Cancel request", "Cancelled")])
async def test_a_typed_password_is_erased_when_it_is_no_longer_needed(bot, button, outcome):
    card = await bot.ask(**PUBLISHER, **TYPED)
    question = await bot.question(card)
    assert "typed by the requester, who will know it" in question.text
    assert bot.sql(STORED) == [(1,)]
    await (bot.admin.click(question, button) if button == "Approve" else bot.lead.click(card, button))
    await shows(card, outcome)
    assert bot.sql(STORED) == [(0,)]
    assert [user.password for user in bot.account.users.values()] == [TYPED["password"]] * (
        button == "Approve"
    )


async def test_a_password_that_nobody_fetches_is_erased_after_a_week(bot):
    await shows(await bot.ask(**GENERATED), "✅ Created")
    bot.clock.skip(7 * DAY + 1)
    await bot.pass_time(3600, lambda: bot.sql(STORED) == [(0,)])


@pytest.mark.new_database
async def test_the_key_is_a_private_file_beside_the_database(bot):
    for name in ("bot.db", "bot.db.key", "bot.db-wal"):
        assert stat.S_IMODE((bot.folder / name).stat().st_mode) == 0o600


@pytest.mark.parametrize(
    ("keys", "outcome"), [("{new},{old}", "✅ Created"), ("{new}", "can no longer be read")]
)
async def test_a_key_can_be_rotated_and_a_lost_one_fails_plainly(world, keys, outcome):
    old, new = "the old key of the bot", "the new key of the bot"
    world.env["BOT_SECRET_KEY"] = old
    await world.start()
    card = await world.ask(**PUBLISHER, **TYPED)
    question = await world.question(card)
    world.env["BOT_SECRET_KEY"] = keys.format(old=old, new=new)
    await world.restart()
    await world.admin.click(question, "Approve")
    await shows(card, outcome)
    assert len(world.sent) == ("Created" in outcome)


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_postgresql_needs_a_shared_key(world):
    del world.env["BOT_SECRET_KEY"]
    with pytest.raises(SetupError, match="set BOT_SECRET_KEY"):
        await world.start()


async def test_an_open_request_keeps_its_password_however_long_it_waits(world):
    await world.start(approval={"expire_after_days": 30})
    await shows(await world.ask("ben", **GENERATED), "✅ Created")
    card = await world.ask(**PUBLISHER, **TYPED)
    question = await world.question(card)
    world.clock.skip(8 * DAY)
    await world.pass_time(3600, lambda: world.sql(STORED) < [(2,)])
    await world.admin.click(question, "Approve")
    await shows(card, "✅ Created")
    assert world.account.user("ana@example.com").password == TYPED["password"]
