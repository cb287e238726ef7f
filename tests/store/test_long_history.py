"""What people do every day, and the bot every minute, reads nothing of the past that it does not show."""

import threading

import pytest
import sqlalchemy as sa

from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import until
from bot.store import engine, queries
from tests.store.past import multiply
from tests.world import DAY, PUBLISHER, shows

PAST = 10_000
# Of SQLite's program. Passing over a row takes at least three.
STEPS_A_COUNT = 100


@pytest.fixture
def steps():
    """Returns how many steps SQLite has taken for the bot since it was last called."""
    counted = []

    def count():
        # The test's own queries run on the main thread, and a slow machine has it make more of them.
        if threading.current_thread() is not threading.main_thread():
            counted.append(None)

    def watch(connection, _):
        connection.set_progress_handler(count, STEPS_A_COUNT)

    def taken():
        counts = len(counted)
        counted.clear()
        return counts * STEPS_A_COUNT

    sa.event.listen(sa.Engine, "connect", watch)
    yield taken
    sa.event.remove(sa.Engine, "connect", watch)


async def chores(bot):
    query = "SELECT value FROM facts WHERE name = 'buttons withdrawn'"
    for _ in range(2):  # By the end of the second round, all of the first has been done.
        before = bot.sql(query)
        bot.clock.skip(60)
        await until(lambda before=before: bot.sql(query) != before)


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
        "the chores": lambda: chores(bot),
    }
    taken = {}
    for name, action in actions.items():
        steps()
        await action()
        taken[name] = steps()
    assert taken["a learner"], "nothing was counted"
    assert {name: count for name, count in taken.items() if count > PAST} == {}


async def test_only_a_card_that_loses_a_button_is_drawn_again_and_only_once(bot):
    async def revisions():
        await chores(bot)
        return [each for (each,) in bot.sql("SELECT revision FROM requests ORDER BY created_at")]

    await shows(await bot.ask("ana"), "Created")
    bot.ispring.mishaps.next("addUser", error="Permission denied")
    await shows(await bot.ask("ben"), "Failed")
    plain, with_retry = await revisions()
    bot.clock.skip(7 * DAY)
    first = await revisions()
    assert (first[0], first[1] > with_retry) == (plain, True)
    assert await revisions() == first


async def test_a_profile_field_is_not_taken_for_a_generated_password(world):
    async def revisions():
        await chores(world)
        return [each for (each,) in world.sql("SELECT revision FROM requests ORDER BY created_at")]

    world.account.fields["password_source"] = ProfileField("Badge", required=True)
    await world.start()
    await shows(await world.ask("ana", **{"field:password_source": "generated"}), "Created")
    card = await world.ask("ben", sign_in=["Generate a password"], **{"field:password_source": "printed"})
    assert "Show password" in (await shows(card, "Created")).buttons
    plain, _ = await revisions()
    world.clock.skip(7 * DAY)
    assert (await revisions())[0] == plain
    await until(lambda: "Show password" not in card.buttons)


async def test_a_profile_field_is_not_taken_for_a_start(world):
    world.account.fields["start"] = ProfileField("Shift")
    await world.start()
    world.ispring.mishaps.next("addUser", error="Permission denied")
    lead = await world.upload("Email,Department,Shift\nana@example.com,Sales,early")
    await shows(await world.send(lead), "1 failed")
    ((request_id,),) = world.sql("SELECT id FROM requests")
    with engine.connected(world.database_url) as connection:
        assert [each.change.fields for each in queries.items_of(connection, request_id)] == [
            {"start": "early"}
        ]
        assert queries.request(connection, request_id).items == ()


async def test_the_sweep_starts_no_job_for_work_that_is_far_off(bot):
    jobs = "SELECT workflow_uuid FROM workflow_status WHERE name = 'provision'"
    await shows(await bot.ask(**PUBLISHER), "Waiting for approval")
    await chores(bot)
    before = set(bot.sql(jobs))
    bot.sql("UPDATE people SET due_at = changed_at + 86400")
    await chores(bot)
    assert set(bot.sql(jobs)) <= before
