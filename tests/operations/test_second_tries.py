"""Cancel request, Retry, and Edit and resubmit."""

from bot.sandbox.serving import Mishap
from tests.world import DAY, PUBLISHER, shows, told


async def approved_and_out_of_seats(world):
    world.account.seats = 0
    card = await world.ask(**PUBLISHER, sign_in=["Type a password"], password="kept for Retry")
    await world.admin.click(await world.question(card), "Approve")
    await world.outcome(card, "no free seats")
    world.account.seats = 10
    return card


async def test_only_the_requester_cancels_and_only_while_it_waits(bot):
    card = await bot.ask(**PUBLISHER)
    question, cancel = await bot.question(card), card.button("Cancel request")
    await bot.admin.act(card, *cancel)
    await told(bot.admin, "Only the requester can cancel")
    await bot.lead.act(card, *cancel)
    await shows(question, "Cancelled by Lena Lead")
    assert question.buttons == []

    card = await bot.ask(**PUBLISHER)
    cancel = card.button("Cancel request")
    await bot.admin.click(await bot.question(card), "Approve")
    await shows(card, "✅ Created")
    await bot.lead.act(card, *cancel)
    await told(bot.lead, "too late to cancel")


async def test_a_request_that_waits_for_ispring_can_be_cancelled(bot):
    bot.ispring.mishaps.always["users"] = Mishap(status=429, headers={"Retry-After": "60"})
    card = await shows(await bot.ask(), "Waiting for iSpring")
    await bot.lead.click(card, "Cancel request")
    await shows(card, "Cancelled")
    assert bot.sql("SELECT state, due_at FROM people") == [("cancelled", None)]


async def test_retry_needs_no_second_approval(bot):
    card = await approved_and_out_of_seats(bot)
    await bot.kate.click(card, "Retry")
    await told(bot.kate, "Only the requester or an approver")
    await bot.lead.click(card, "Retry")
    await bot.outcome(card, "Created · approved by Adam Admin")
    assert bot.account.user("ana@example.com").password == "kept for Retry"


async def test_retry_is_refused_when_a_week_has_passed(bot):
    card = await approved_and_out_of_seats(bot)
    bot.clock.skip(8 * DAY)
    await bot.lead.click(card, "Retry")
    await told(bot.lead, "too old to retry")
    assert len(bot.sent) == 1


async def test_editing_a_failed_request_takes_a_new_approval(bot):
    failed = await approved_and_out_of_seats(bot)
    await bot.lead.click(failed, "Edit and resubmit")
    assert bot.lead.modal.shown("password") is None
    await bot.lead.fill(managed_departments=["Americas"], password="a new one")
    await bot.question(await bot.send(bot.lead))
    await bot.lead.click(failed, "Retry")
    await told(bot.lead, "An open request already has this e-mail")
    assert len(bot.sent) == 1


async def test_editing_after_a_denial_opens_the_filled_form(bot):
    typed = {
        "login": "ana.ng",
        "last_name": "Ng",
        "groups": ["Safety"],
        "email_invitation": "Hi",
        "reason": "Why",
    }
    card = await bot.ask(**PUBLISHER, **typed)
    await bot.admin.click(await bot.question(card), "Deny")
    await bot.admin.fill(reason="Learner is enough")
    await bot.admin.submit()
    await shows(card, "Denied")
    await bot.admin.click(card, "Edit and resubmit")
    await told(bot.admin, "Only the requester")
    await bot.lead.click(card, "Edit and resubmit")
    assert {block: bot.lead.modal.shown(block) for block in typed} == typed
    await bot.lead.fill(roles=[])
    await shows(await bot.send(bot.lead), "✅ Created")
    assert bot.account.role_titles(bot.account.user("ana.ng")) == ["Learner"]
