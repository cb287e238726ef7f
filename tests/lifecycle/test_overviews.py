"""`seats` and `admins`."""

from datetime import date, timedelta

from bot.sandbox.company import ADMIN
from tests.accounts.steps import account, approved, publisher
from tests.lifecycle.steps import day
from tests.world import PUBLISHER, shows


async def overview(world, word, words, by=ADMIN):
    person = world.person(by)
    assert await person.command(word) is None
    await shows(lambda: person.modal, words)
    return person


async def test_idle_accounts_are_picked_and_deactivated_in_one_request(bot):
    today = date.fromisoformat(day(-7))
    users = [account(bot, name) for name in ("ana", "ben", "cai", "dan")]
    for user, idle in zip(users, (100, 300, 5, None), strict=True):
        user.added = today - timedelta(400 if idle else 10)
        user.last_login = idle and today - timedelta(idle)
    admin = await overview(bot, "seats", "2 accounts with no sign-in for 90 days")
    offered = [each["text"]["text"] for each in await admin.options("idle:1")]
    assert offered == ["ben@example.com", "ana@example.com"]
    await admin.enter("idle:1", offered)
    assert await admin.submit() == {}
    await shows(lambda: next(iter(bot.cards()), None), "2 deactivated")
    assert [user.status for user in users] == [3, 3, 1, 1]


async def test_each_administrator_is_listed_with_who_approved_and_until_when(bot):
    publisher(bot, "ben")
    await shows(await approved(bot, await bot.ask(**PUBLISHER, role_end=day(9))), "✅ Created")
    admin = await overview(bot, "admins", f"approved by Adam Admin, until {day(9)}")
    assert "ben@example.com · Publisher in Acme / Sales\nnot granted through the bot" in admin.modal.text
    await admin.click(admin.modal, "Change")
    await shows(lambda: admin.modal, "Last day of the role")
