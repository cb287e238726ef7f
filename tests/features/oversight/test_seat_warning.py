"""Seats that run short, and out."""

from bot.sandbox.serving import until
from tests.changes.steps import account
from tests.features.oversight.test_lists import idle
from tests.lifecycle import SETTINGS, to_march
from tests.world import DAY, holding, shows


async def test_the_alert_leads_to_the_idle_accounts_and_then_to_retrying(world):
    to_march(world)
    idle(world, "ben", 200)
    world.account.seats = 1
    await world.start(**SETTINGS)
    card, admin = await world.ask(), world.admin
    alert = await holding(world.cards, "1 person waits")
    await world.lead.click(alert, "Show idle accounts")
    await holding(lambda: world.lead.notes, "Only approvers")
    await admin.click(alert, "Show idle accounts")
    await shows(lambda: admin.modal, "1 person waits for a seat")
    await admin.enter("idle:1", ["ben@example.com"])
    assert await admin.submit() == {}
    await holding(world.cards, "✅ Deactivated")
    await admin.click(admin.modal, "Retry all")
    await shows(lambda: admin.modal, "Trying again for 1 of 1 person")
    await shows(card, "✅ Created")
    await shows(alert, "Nobody waits for one any more")


async def test_one_warning_comes_each_time_the_seats_fill_to_95_percent(world):
    def warnings():
        return [card.text.split(": ")[1][:8] for card in world.cards() if "seats are taken" in card.text]

    def counted(number):
        return world.sql("SELECT value FROM facts WHERE name = 'seats counted'") == [(str(number),)]

    async def next_day_with(active):
        for place, user in enumerate(world.account.users.values()):
            user.status = 1 if place < active else 3
        world.clock.skip(DAY)
        await world.pass_time(60, lambda: counted(active))
        await until(lambda: not world.sql("SELECT 1 FROM alerts WHERE owed"))

    for number in range(40):
        account(world, f"p{number}", active=number < 37)
    to_march(world)
    await world.start(**SETTINGS, seats={"total": 40})
    await until(lambda: counted(37))
    assert not world.sql("SELECT 1 FROM alerts")
    await shows(await world.ask(), "✅ Created")
    assert await world.pass_time(60, warnings) == ["38 of 40"]

    await world.restart()
    for active in (39, 36, 38):
        await next_day_with(active)
    assert warnings() == ["38 of 40"]
    for active in (35, 39):
        await next_day_with(active)
    assert warnings() == ["38 of 40", "39 of 40"]

    # Too few are bought for the count to fall below 90%.
    await world.restart(seats={"total": 42})
    await next_day_with(41)
    assert warnings()[2:] == ["41 of 42"]
