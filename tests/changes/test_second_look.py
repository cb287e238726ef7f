"""Odd accounts, old buttons, and what the messages about an existing account give away or get wrong."""

import asyncio

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import until
from tests.changes.steps import EVERYTHING, POWERS, account, approved, asked, opened, state_of, writes
from tests.world import DAY, PUBLISHER, holding, shows

ANA = "change ana@example.com"
PASSWORD = {"sign_in": ["Generate a password"]}


async def retried(world, card, ending):
    """Until the bot has refused, asked the approvers, or finished."""
    world.workspace.private_notes.clear()
    await world.lead.click(card, "Retry")
    await until(lambda: world.lead.notes or any(each in card.text for each in (ending, "🔒", "resubmit.")))


async def test_an_old_approval_cannot_be_retried_once_the_account_has_been_decided_on_again(bot):
    user = account(bot)
    bot.ispring.mishaps.next("updateUser", error="Permission Denied")
    old = await shows(await approved(bot, await asked(bot, ANA, **PUBLISHER)), "❌ Failed")
    await shows(await approved(bot, await asked(bot, ANA, **PUBLISHER)), "✅ Changed")
    demotion = await asked(bot, ANA, by=bot.admin, roles=["Learner"])
    await shows(await approved(bot, demotion, bot.second), "✅ Changed")
    if "Retry" in old.buttons:
        await retried(bot, old, "✅ Changed")
    assert bot.account.role_titles(user) == ["Learner"]


async def test_a_retried_deactivation_counts_on_the_day_of_the_retry(bot):
    users = [account(bot, name) for name in "abcdef"]
    bot.ispring.mishaps.next("setStatus", error="Permission Denied")
    old = await shows(await asked(bot, "deactivate a@example.com"), "❌ Failed")
    bot.clock.skip(DAY + 1)
    people = "\n".join(user.login for user in users[1:])
    await shows(await asked(bot, "deactivate", people=people), "5 deactivated")
    await retried(bot, old, "✅ Deactivated")
    assert users[0].status == 1


async def test_a_move_is_no_way_round_a_stricter_entry_for_handing_a_learner_over(world):
    approvers = [
        {"who": [ADMIN]},
        {"who": [ADMIN, SECOND_ADMIN], "departments": ["Americas"], "roles": ["Learner"], "quorum": 2},
    ]
    await world.start(requesters=[{"who": [LEAD], "may": EVERYTHING}], approvers=approvers)
    account(world, department="Americas"), account(world, "ben", department="Americas")
    assert "0 of 2" in (await asked(world, ANA, **PASSWORD)).text
    assert "0 of 2" in (await asked(world, "change ben@example.com", department="Sales", **PASSWORD)).text


async def test_of_an_account_that_has_left_their_departments_a_lead_learns_no_more(bot):
    user, ids = account(bot), bot.account.id_of
    card = await asked(bot, ANA, login="ana")
    user.department, user.roles[ids("Coach")] = ids("Engineering"), [ids("Engineering")]
    user.fields["email"] = "ana@home.example"
    await shows(await approved(bot, card), "❌ Failed")
    assert [word for word in ("Engineering", "Coach", "home.example") if word in card.text] == []


async def test_managed_departments_that_cannot_be_sent_back_stop_an_update(world):
    world.account.add_role("Supervisor", "supervisor")
    await world.start(**POWERS)
    account(world, role="Supervisor", manages=["Americas"])
    lead = await opened(world, ANA, first_name="Anna")
    assert "in iSpring itself" in " ".join((await lead.submit()).values())


async def test_a_value_with_a_line_break_survives_a_client_that_drops_it_from_a_one_line_field(world):
    world.account.fields["ADDRESS"] = ProfileField("Address")
    await world.start(**POWERS)
    user = account(world, ADDRESS="1 Main St\nAustin")
    lead = await opened(world, ANA, first_name="Anna")
    await lead.enter("field:ADDRESS", lead.modal.shown("field:ADDRESS").replace("\n", ""))
    await shows(await world.send(lead), "✅ Changed")
    assert user.fields["ADDRESS"] == "1 Main St\nAustin"


async def test_the_largest_account_fits_the_form_and_keeps_all_that_was_not_asked(world, either_reading):
    fields, groups = world.account.fields, [f"Group {number}" for number in range(120)]
    fields |= {f"F{number}": ProfileField(f"Field {number}") for number in range(90)}
    fields["F0"] = ProfileField("City", "list", values={str(n): f"City {n}" for n in range(150)})
    for name in groups:
        world.account.add_group(name)
    await world.start(**POWERS)
    odd = {"first_name": "𠮷" * 130, "F0": "140", "F1": "x" * 400, "F2": " e\u0301\u00a0x ", "F89": "last"}
    user = account(world, role="Publisher", groups=groups, **odd)
    before = state_of(user)
    await shows(await approved(world, await asked(world, ANA, last_name="Berg")), "✅ Changed")
    before["fields"]["last_name"] = "Berg"
    assert state_of(user) == before


async def test_a_carried_over_group_is_in_the_form_however_many_the_account_has(world):
    groups = [f"Group {number}" for number in range(100)]
    for name in groups:
        world.account.add_group(name)
    await world.start(**POWERS)
    account(world, groups=groups)
    lead = await world.fill("ana", groups=["Safety"])
    await lead.submit()
    await lead.click(lead.modal, "Change their account")
    await until(lambda: len(lead.modals) == 2 and "login" in lead.modal.inputs)
    assert "Safety" in lead.modal.shown("groups")


async def test_a_login_beside_an_address_is_not_dropped_from_a_list_in_silence(bot):
    account(bot), bot.add_account("jsmith")
    lead = await opened(bot, "deactivate", people="jsmith, ana@example.com")
    await lead.submit()
    if lead.modals:
        assert "jsmith" in lead.modal.text
    else:
        assert bot.sql("SELECT count(*) FROM people") == [(2,)]


async def test_a_list_deactivates_nobody_whom_it_does_not_name(bot):
    for login in ("temp", "temp-", "ana", "ng"):
        bot.add_account(login)
    for people in ("temp-", "Ana Ng"):
        await (await opened(bot, "deactivate", people=people)).submit()
    assert {row["login"] for row in bot.audit()} <= {"temp-"}


async def test_a_list_after_the_command_is_not_cut_short_in_silence(bot):
    keys = [f"someone.with.a.name{number:03}@example.com" for number in range(100)]
    if not await bot.lead.command(f"deactivate {' '.join(keys)}"):
        assert bot.lead.modal.shown("people").split() == keys or "⚠️" in bot.lead.modal.text


async def test_a_rehire_who_is_renamed_still_waits_for_a_seat(bot):
    user = account(bot, active=False)
    bot.account.seats = 0
    await shows(await asked(bot, "reactivate ana@example.com"), "no free seats")
    alert = await holding(bot.cards, "1 person waits")
    await shows(await asked(bot, ANA, last_name="Berg"), "✅ Changed")
    bot.account.seats = 1
    await bot.admin.click(alert, "Retry all")
    assert "Trying again for 1" in (await holding(lambda: bot.admin.notes, "")).text
    await until(lambda: user.status == 1)


async def test_a_slow_ispring_at_submission_is_named_as_the_cause(bot):
    account(bot)
    lead = await opened(bot, ANA, first_name="Anna")
    slow = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    errors = await lead.submit()
    slow.gate.set()
    assert "iSpring" in " ".join(errors.values())
    assert writes(bot) == []


async def test_a_deactivation_speaks_neither_of_joining_nor_of_an_import(bot):
    for name in "ab":
        account(bot, name, role="Publisher", groups=["Safety"])
    texts = [(await opened(bot, "deactivate a@example.com")).modal.text]
    card = await asked(bot, "deactivate a@example.com b@example.com")
    question = await bot.question(card)
    await bot.second.click(question, "Deny all")
    await bot.admin.click(question, "Approve all")
    await shows(card, "2 deactivated")
    await bot.second.fill(reason="Too late")
    texts += (await bot.second.submit()).values()
    await bot.lead.click(card, "Send me the report")
    texts.append((await holding(lambda: bot.lead.direct_messages, "as it stands now")).text)
    assert [text for text in texts if "joins" in text or "import" in text] == []
