"""A role for a limited time, and the ways in which one might outlast it."""

import asyncio

from bot.sandbox.company import ADMIN, LEAD
from bot.sandbox.serving import until
from tests.changes.steps import account, approved, asked, opened, publisher, state_of
from tests.dates.test_ends import REFUSAL, ends_on_record, extending, warnings
from tests.lifecycle import day, jump_to, user_of
from tests.world import ACCOUNT_ADMIN, PUBLISHER, holding, shows, told

COACH = {"roles": ["Coach"], "managed_departments": ["Sales"]}


async def changed(world, name="ana", words="✅ Changed", **fields):
    card = await shows(await asked(world, f"change {name}@example.com", **fields), "Waiting for approval")
    return await world.in_time(await approved(world, card), words, step=1)


async def for_a_time(world, name="ana", offset=2):
    user = account(world, name)
    await changed(world, name, **PUBLISHER, role_end=day(offset))
    return user


async def removal(world, name="ana"):
    """The card of the bot's own request."""
    return await holding(lambda: [card for card in world.cards() if "granted until" in card.text], f"{name}@")


async def test_new_accounts_lose_their_role_after_midnight_unless_it_was_never_granted(bot):
    for name, role, offset in (("ana", PUBLISHER, 0), ("ben", {"roles": ["Learner", "Coach"]}, -1)):
        card = await bot.ask(name, **COACH | role, groups=["Safety"], role_end=day(offset))
        assert day(offset) in (await bot.question(card)).text
        await shows(await approved(bot, card), "✅ Created")
    card = await bot.ask("cy", **PUBLISHER, role_end=day(0))
    await bot.admin.click(await bot.question(card), "Approve as Learner")
    await shows(card, "✅ Created")
    assert ("Role until" in card.text, ends_on_record(bot)) == (False, [day(-1), day(0)])
    late = await bot.ask("di", **ACCOUNT_ADMIN, role_end=day(-7))
    jump_to(bot, -6)
    await shows(await approved(bot, late), f"The end of the role, {day(-7)}, has passed")

    ana, ben = await user_of(bot), await user_of(bot, "ben")
    jump_to(bot, 0, "23:58")
    await shows(await removal(bot, "ben"), "✅ Changed")
    assert [bot.account.role_titles(user) for user in (ana, ben)] == [["Publisher"], ["Learner"]]
    assert len(bot.cards()) == 5
    jump_to(bot, 1, "00:00")
    await shows(await removal(bot), "✅ Changed")
    assert (bot.account.role_titles(ana), ana.groups) == (["Learner"], [bot.account.id_of("Safety")])
    assert ends_on_record(bot) == []


async def test_only_the_role_goes_and_a_refusal_is_told_and_tried_again_next_day(bot):
    bot.account.readings.omitted, bot.account.readings.sent_groups = "reset", "replace"
    ana = publisher(bot)
    await changed(bot, role_end=day(2))
    before = state_of(ana)
    bot.ispring.mishaps.next("updateUser", error="Permission Denied")
    jump_to(bot, 3)
    assert ADMIN in (await bot.reply(await removal(bot), "could not take it away")).mentions
    jump_to(bot, 3, "14:00")
    await until(lambda: bot.sql("SELECT max(next_try) FROM terms")[0][0] > bot.clock.now())
    assert bot.sql("SELECT count(*) FROM requests") == [(2,)]
    bot.ispring.mishaps.next("updateUser", acts=True, drops=True)
    jump_to(bot, 4, "13:00")
    await bot.pass_time(1, lambda: not ends_on_record(bot))
    assert (bot.account.role_titles(ana), state_of(ana)) == (["Learner"], before | {"roles": ana.roles})


async def test_roles_changed_since_are_for_an_approver_who_is_asked_until_one_decides(bot):
    ana, ben, cy = [await for_a_time(bot, name) for name in ("ana", "ben", "cy")]
    ids = bot.account.id_of
    ana.roles[ids("Publisher")].append(ids("Support"))
    ben.roles = {ids("Coach"): [ids("Sales")]}
    cy.roles = {ids("Learner"): []}
    jump_to(bot, 3)
    kept, ignored = await removal(bot), await removal(bot, "ben")
    question = await bot.question(await shows(kept, "Someone has changed the roles since"))
    await bot.lead.click(question, "Keep")
    await told(bot.lead, "Only an approver")
    await bot.admin.click(question, "Keep")
    await shows(kept, "Kept by")
    jump_to(bot, 11)
    await shows(ignored, "Expired")
    jump_to(bot, 11, "14:00")
    again = await holding(bot.cards, "Waiting for approval")
    await bot.admin.click(await bot.question(again), "Take the role away")
    await shows(again, "✅ Changed")
    assert (bot.account.role_titles(ben), "Publisher" in bot.account.role_titles(ana)) == (["Learner"], True)
    assert (len(bot.cards()), ends_on_record(bot)) == (6, [])


async def test_extending_or_lifting_needs_approval_and_asking_puts_nothing_off(bot):
    ana, ben = await for_a_time(bot), await for_a_time(bot, "ben", 3)
    jump_to(bot, -1, "06:00")
    warning = await holding(lambda: warnings(bot), f"ends with {day(2)}")
    card = await bot.send(await extending(bot, warning, role_end=day(9)))
    assert f"{day(2)} → {day(9)}" in (await bot.question(card)).text
    assert ends_on_record(bot) == [day(2), day(3)]
    await shows(await approved(bot, card), "✅ Changed")
    lifting = await shows(await asked(bot, "change ben@example.com", role_end=""), "Waiting for approval")
    jump_to(bot, 4)
    await shows(await removal(bot, "ben"), "✅ Changed")
    await shows(await approved(bot, lifting), "Someone has changed the account since")
    assert [bot.account.role_titles(user) for user in (ana, ben)] == [["Publisher"], ["Learner"]]
    await bot.lead.click(warning, "Extend")
    await until(lambda: "role_end" in bot.lead.modal.inputs)
    await bot.lead.fill(role_end="")
    await shows(await approved(bot, await bot.send(bot.lead)), "✅ Changed")
    assert ends_on_record(bot) == []
    await changed(bot, roles=["Learner"])
    await bot.lead.click(warning, "Extend")
    await told(bot.lead, "This role has ended")


async def test_the_end_stays_through_other_changes_and_through_a_form_left_open(bot):
    ana = await for_a_time(bot)
    await changed(bot, job_title="Writer")
    await changed(bot, **COACH)
    lead = await opened(bot, "change ana@example.com", **PUBLISHER)
    jump_to(bot, 3)
    await shows(await removal(bot), "✅ Changed")
    assert bot.account.role_titles(ana) == ["Learner"]
    assert "is in the past" in (await lead.submit())["role_end"]


async def test_a_change_that_failed_moves_no_end_but_a_role_that_it_left_behind_ends(bot):
    ana, ben, mishaps = await for_a_time(bot), account(bot, "ben", groups=["Safety"]), bot.ispring.mishaps
    publisher(bot, "cy")
    for name, how in (("ana", {"drops": True}), ("cy", None)):
        if how:
            mishaps.next("updateUser", **how)
        mishaps.next("updateUser", **REFUSAL)
        card = await approved(bot, await asked(bot, f"change {name}@example.com", **COACH, role_end=day(20)))
        await bot.in_time(card, "❌ Failed")
    assert ends_on_record(bot) == [day(2)]
    mishaps.next("removeFromGroups", **REFUSAL)
    await changed(bot, "ben", "This part was done", **COACH, groups=[], role_end=day(2))
    # iSpring takes the rest of this demotion, and ignores the roles.
    bot.account.readings.drops = frozenset({"roles", "role", "roleId"})
    bot.account.readings.omitted = "kept"
    await changed(bot, words="did not apply", roles=["Learner"], job_title="Writer")
    bot.account.readings.drops = frozenset()
    jump_to(bot, 3)
    for name, user in (("ana", ana), ("ben", ben)):
        await shows(await removal(bot, name), "✅ Changed")
        assert bot.account.role_titles(user) == ["Learner"]


async def test_a_role_granted_for_good_does_not_inherit_an_old_end(bot):
    ana = await for_a_time(bot)
    await for_a_time(bot, "ben", 3)
    ana.roles = {bot.account.id_of("Learner"): []}
    await changed(bot, **PUBLISHER)
    await changed(bot, "ben", roles=["Learner"])
    assert ends_on_record(bot) == []


async def test_nobody_comes_back_to_a_role_that_ends_before_their_start(bot):
    (await for_a_time(bot)).status = 3
    lead = await opened(bot, "reactivate ana@example.com", start=day(3))
    assert f"The end of the role, {day(2)}, is before the start" in (await lead.submit()).get("start", "")
    await lead.fill(start=day(2))
    card = await shows(await approved(bot, await bot.send(lead)), "Scheduled")
    lead = bot.person(LEAD)
    await lead.click(card, "Move")
    await lead.fill(start=day(3))
    assert "is before the start" in (await lead.submit()).get("start", "")


async def test_an_end_that_is_put_off_while_the_account_is_read_is_not_met(bot):
    ana = await for_a_time(bot)
    ben = await for_a_time(bot, "ben")
    jump_to(bot, 2)
    later = await shows(await asked(bot, "change ana@example.com", role_end=day(9)), "Waiting for approval")
    # The warnings read the accounts too, and must not be the call that is held up.
    await until(
        lambda: not bot.sql("SELECT 1 FROM terms WHERE NOT warned UNION SELECT 1 FROM alerts WHERE owed")
    )
    bot.ispring.calls.clear()
    reading = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    jump_to(bot, 3)
    await until(lambda: bot.ispring.called("users"))
    await shows(await approved(bot, later), "✅ Changed")
    reading.gate.set()
    await shows(await removal(bot, "ben"), "✅ Changed")
    assert [bot.account.role_titles(user) for user in (ana, ben)] == [["Publisher"], ["Learner"]]
    assert ends_on_record(bot) == [day(9)]
