"""People whom Slack deactivates."""

from bot.sandbox.company import COLLEAGUE
from tests.accounts.steps import account
from tests.lifecycle.steps import SETTINGS
from tests.world import shows


async def message_to(world, person, words):
    return await world.pass_time(
        2, lambda: next((m for m in person.direct_messages if words in m.text), None)
    )


async def test_the_approvers_are_asked_in_private(world):
    kate = account(world, "kate")
    await world.start(**SETTINGS, leavers={"action": "ask"})
    await world.slack.change_user(COLLEAGUE, deleted=True)
    question = await message_to(world, world.admin, "deactivated in Slack")
    copy = await message_to(world, world.second, "deactivated in Slack")
    assert question.buttons == ["Deactivate", "Keep", "Details"]
    await world.admin.click(question, "Deactivate")
    await shows(copy, "✅ Deactivated")
    assert (kate.status, world.cards()) == (3, [])


async def test_a_learner_is_deactivated_at_once_and_the_approvers_hear_of_it(world):
    kate = account(world, "kate")
    await world.start(**SETTINGS, leavers={"action": "deactivate"})
    await world.slack.change_user(COLLEAGUE, deleted=True)
    await message_to(world, world.admin, "✅ Deactivated")
    assert (kate.status, world.cards()) == (3, [])
