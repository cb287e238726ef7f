"""A row that was like the others may turn out to be the account of someone who approves only since."""

import asyncio
import threading

import pytest
import sqlalchemy as sa

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import until
from bot.store import items, waiting
from tests.slack.test_long_lists import imported, logins, numbered, waiting_for
from tests.world import DAY, shows

BOTH = [{"who": [ADMIN, SECOND_ADMIN]}]


@pytest.mark.both_engines
async def test_their_own_row_is_not_counted_and_does_not_speak_for_the_others(world):
    await world.start(approvers=[{"who": [ADMIN]}])
    card, question = await imported(world, [*numbered(29, "Sales"), ("sara", "Sales")])
    await world.restart(approvers=BOTH)
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (30, 29)
    await world.second.click(question, "Review")
    await shows(world.second.modal, "1–10 of 29")
    world.clock.skip(DAY)
    assert SECOND_ADMIN in (await world.reply(card, "⏰")).mentions


async def test_nor_does_it_in_the_requester_s_status(world):
    await world.start(approvers=[{"who": [ADMIN]}])
    await imported(world, [("sara", "Sales"), *numbered(29, "Sales")])
    await world.restart(approvers=BOTH)
    assert "Waiting for Adam Admin or Sara Second." in (await world.lead.command("status")).text


async def test_each_row_on_a_page_is_judged_whatever_its_question_says(bot):
    _, question = await imported(bot, [("sara", "Sales"), *numbered(29, "Sales")])
    bot.sql("UPDATE people SET question = (SELECT max(question) FROM people)")
    assert logins(await bot.second.command("pending"))[0] == "p0"
    await bot.second.click(question, "Review")
    assert logins(await shows(bot.second.modal, "1–10 of 29"))[0] == "p0"


async def test_an_approver_whom_slack_has_restored_is_counted_for_again(bot):
    bot.workspace.users[SECOND_ADMIN]["is_restricted"] = True
    bot.clock.skip(301)
    await imported(bot, numbered(30, "Sales"))
    assert await waiting_for(bot.admin) == 30
    bot.workspace.users[SECOND_ADMIN]["is_restricted"] = False
    bot.clock.skip(61)
    assert await waiting_for(bot.second) == 30


@pytest.fixture
def loaded(monkeypatch):
    """How many rows each list has read singly."""
    counts, unbundled = [], waiting.unbundled

    def counting(*arguments):
        counts.append(len(found := unbundled(*arguments)))
        return found

    monkeypatch.setattr(waiting, "unbundled", counting)
    return counts


@pytest.mark.both_engines
@pytest.mark.parametrize("is_upgrade", [False, True])
async def test_only_the_first_list_afterwards_loads_every_row(world, loaded, is_upgrade):
    await world.start(approvers=[{"who": [ADMIN]}])
    await imported(world, [*numbered(59, "Sales"), ("sara", "Sales")])
    if is_upgrade:
        world.sql("UPDATE people SET question = ''")
    await world.restart(approvers=BOTH)
    assert await waiting_for(world.second) == 59
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (60, 59)
    assert (loaded[0], loaded[-1]) == (60, 1)


async def outdated(world):
    await world.start(approvers=[BOTH[0] | {"quorum": 2}])
    await imported(world, numbered(60, "Sales"))
    world.sql("UPDATE people SET question = ''")


async def test_a_row_that_gets_a_vote_meanwhile_is_not_counted_with_the_others(world, monkeypatch):
    await outdated(world)
    renew, last = waiting.renew, "id = (SELECT max(id) FROM people)"

    def after_a_vote(tx, keys):
        vote = f"UPDATE people SET approvals = '[\"{ADMIN}\"]', version = version + 1 WHERE {last}"  # noqa: S608
        tx.connection.exec_driver_sql(vote)
        renew(tx, keys)

    monkeypatch.setattr(waiting, "renew", after_a_vote)
    assert await waiting_for(world.admin) == 60
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (59, 60)


async def test_a_list_is_shown_though_the_database_cannot_be_written(world, monkeypatch):
    await outdated(world)

    def full(*_):
        raise sa.exc.OperationalError(None, None, OSError("database or disk is full"))

    monkeypatch.setattr(waiting, "renew", full)
    assert await waiting_for(world.admin) == 60


async def test_rows_with_a_vote_are_still_counted_and_not_loaded(world, loaded):
    await world.start(approvers=[BOTH[0] | {"quorum": 2}])
    _, question = await imported(world, numbered(30, "Sales"))
    await world.admin.click(question, "Approve all")
    await until(lambda: not world.sql("SELECT 1 FROM people WHERE approvals = '[]'"))
    assert (await waiting_for(world.second), loaded[-1]) == (30, 0)


@pytest.mark.parametrize("engine_name", ["postgresql"])
@pytest.mark.parametrize("change", ["question = ''", "state = 'denied'"])
async def test_a_vote_between_two_reads_does_not_speak_for_the_other_rows(bot, monkeypatch, change):
    await imported(bot, numbered(30, "Sales"))
    samples, first = waiting.samples, "id = (SELECT min(id) FROM people)"

    def after_a_vote(*arguments):
        bot.sql(f"UPDATE people SET approvals = '[\"{ADMIN}\"]', {change} WHERE {first}")  # noqa: S608
        return samples(*arguments)

    monkeypatch.setattr(waiting, "samples", after_a_vote)
    assert await waiting_for(bot.admin) == 29


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_a_vote_that_is_under_way_outlives_the_renewal(world, monkeypatch):
    await world.start(approvers=[BOTH[0] | {"quorum": 2}])
    _, question = await imported(world, numbered(60, "Sales"))
    world.sql("UPDATE people SET question = ''")
    advance, begun, go_on = items.advance, threading.Event(), threading.Event()

    def slowly(*arguments):
        begun.set()
        go_on.wait(20)
        return advance(*arguments)

    monkeypatch.setattr(items, "advance", slowly)
    voting = asyncio.create_task(world.admin.click(question, "Approve all"))
    await until(begun.is_set)
    listing = asyncio.create_task(waiting_for(world.second))
    await until(lambda: listing.done() or world.sql("SELECT 1 FROM pg_locks WHERE NOT granted"))
    go_on.set()
    await asyncio.gather(voting, listing)
    await until(lambda: [row["action"] for row in world.audit()].count("approved") == 60)
