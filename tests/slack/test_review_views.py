"""What an earlier denial and a long import's summary may say."""

from bot.sandbox.company import COLLEAGUE, LEAD
from bot.sandbox.serving import until
from tests.operations.test_review import HEADER, deny
from tests.world import DAY, PUBLISHER, shows


async def test_another_channel_learns_nothing_of_a_denied_request_but_that_it_was_denied(world):
    await world.start(requesters=[{"who": [LEAD, COLLEAGUE]}])
    card = await world.ask(**PUBLISHER, department="Engineering", first_name="Hush")
    await deny(world.admin, await world.question(card))
    world.sql("UPDATE requests SET channel = 'C0PRIVATE'")
    text = (await world.question(await world.ask(by=world.kate, **PUBLISHER))).text
    assert ("Denied before" in text, "Engineering" in text, "Hush" in text) == (True, False, False)


async def test_what_retention_erased_is_not_taken_for_a_change(world):
    await world.start(storage={"retention_days": 1})
    await deny(world.admin, await world.question(await world.ask(**PUBLISHER, first_name="Ana")))
    await world.pass_time(DAY, lambda: world.sql("SELECT 1 FROM requests WHERE erased"))
    text = (await world.question(await world.ask(**PUBLISHER, first_name="Ana"))).text
    assert ("Too much" in text, "hanged since" in text) == (True, False)


async def test_granting_less_brings_no_unseen_row_under_approve_all(bot):
    rows = "".join(f"x@partner{letter}.example,Sales,Coach,Sales\n" for letter in "abcdefghijklmnop")
    question = await bot.question(await bot.send(await bot.upload(HEADER + rows)))
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE shown"))
    await bot.admin.click(question, "Review")
    await bot.admin.click(bot.admin.modal, "Approve as Learner")
    assert "partnerp" not in (await shows(question, "15 accounts")).text
