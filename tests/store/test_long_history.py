"""What people do every day, and the bot every minute, reads nothing of the past that it does not show."""

import pytest
import sqlalchemy as sa

from bot.sandbox.serving import until
from tests.store.past import multiply
from tests.world import PUBLISHER, shows

PAST = 10_000
# Of SQLite's program. Passing over a row takes at least three.
STEPS_A_COUNT = 100


@pytest.fixture
def steps():
    """Returns how many steps SQLite has taken since it was last called."""
    counted = []

    def watch(connection, _):
        connection.set_progress_handler(lambda: counted.append(None), STEPS_A_COUNT)

    def taken():
        count = len(counted)
        counted.clear()
        return count * STEPS_A_COUNT

    sa.event.listen(sa.Engine, "connect", watch)
    yield taken
    sa.event.remove(sa.Engine, "connect", watch)


async def test_no_usual_action_passes_over_old_requests(steps, bot):
    async def home(person):
        bot.workspace.homes.clear()
        await person.open_home()
        await until(lambda: person.home)

    async def learner():
        await shows(await bot.ask("sam"), "Created")

    async def approved_role():
        card = await bot.ask("pia", **PUBLISHER)
        await bot.admin.click(await bot.question(card), "Approve")
        await bot.reply(card, "Created")

    async def chores():
        query = "SELECT value FROM facts WHERE name = 'buttons withdrawn'"
        for _ in range(2):  # By the end of the second round, all of the first has been done.
            before = bot.sql(query)
            bot.clock.skip(60)
            await until(lambda before=before: bot.sql(query) != before)

    await shows(await bot.ask(), "Created")
    await until(lambda: not bot.sql("SELECT 1 FROM requests WHERE announcing"))
    multiply(bot, PAST)
    actions = {
        "a learner": learner,
        "an approved role": approved_role,
        "status": lambda: bot.lead.command("status"),
        "pending": lambda: bot.admin.command("pending"),
        "a lead's Home": lambda: home(bot.lead),
        "an approver's Home": lambda: home(bot.admin),
        "the chores": chores,
    }
    taken = {}
    for name, action in actions.items():
        steps()
        await action()
        taken[name] = steps()
    assert taken["a learner"], "nothing was counted"
    assert {name: count for name, count in taken.items() if count > PAST} == {}
