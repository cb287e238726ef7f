"""`seats` and `admins`."""

import asyncio
import csv
import io
from datetime import date, timedelta

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.changes.steps import account, approved, asked, publisher, refusal
from tests.lifecycle import EVERYTHING, SETTINGS, day, jump_to, to_march, user_of
from tests.world import PUBLISHER, shows, told

TODAY = date.fromisoformat(day(-7))
SALES_ONLY = SETTINGS | {
    "approvers": [
        {"who": [ADMIN], "departments": ["Sales"], "may": EVERYTHING},
        {"who": [SECOND_ADMIN]},
    ]
}


async def overview(world, word, words, by=ADMIN):
    person = world.person(by)
    assert await person.command(word) is None
    await shows(lambda: person.modal, words)
    return person


def idle(world, name, days, added=1000, **more):
    user = account(world, name, **more)
    user.added, user.last_login = TODAY - timedelta(added), days and TODAY - timedelta(days)
    return user


def offered(person):
    boxes = (each for _, each in person.modal.elements() if each["type"] == "checkboxes")
    return [option["text"]["text"].partition("@")[0] for box in boxes for option in box["options"]]


async def rows_of_the_csv(world, person):
    def files():
        messages = world.workspace.channels[world.workspace.direct(person.id)].messages.values()
        return [each.file for each in messages if each.file]

    before = len(files())
    await person.click(person.modal, "Send me the CSV")
    (file,) = await until(lambda: files()[before:])
    return list(csv.reader(io.StringIO(file.content.decode("utf-8-sig"))))[1:]


async def test_an_idle_account_shows_its_department_by_its_own_name(world):
    department = "Import / Export"
    world.account.add_department(department, world.account.id_of("Sales"))
    idle(world, "ana", 100, department=department)
    to_march(world)
    await world.start(**SETTINGS)
    admin = await overview(world, "seats", "1 account with no sign-in")
    (boxes,) = (each for _, each in admin.modal.elements() if each["type"] == "checkboxes")
    assert boxes["options"][0]["description"]["text"].endswith(f" · {department}")


async def test_idle_accounts_are_listed_longest_first_and_picked_for_one_request(bot):
    users = [idle(bot, "ana", 90), idle(bot, "ben", 300), idle(bot, "cai", 89), idle(bot, "new", None, 10)]
    idle(bot, "never", None, 200)
    idle(bot, "off", 500, active=False)
    idle(bot, "boss", 500, role="Account Owner")
    idle(bot, "rehire", 500, active=False)
    await shows(await asked(bot, "reactivate rehire@example.com"), "✅ Reactivated")
    admin = await overview(bot, "seats", "3 accounts with no sign-in for 90 days")
    assert (offered(admin), "7 active accounts" in admin.modal.text) == (["ben", "never", "ana"], True)
    assert "Tick the accounts" in str(await admin.submit())
    await admin.enter("idle:1", ["ben@example.com", "ana@example.com"])
    assert await admin.submit() == {}
    await shows(lambda: bot.cards()[-1], "2 deactivated")
    assert ([user.status for user in users], len(bot.cards())) == ([3, 3, 1, 1], 2)

    jump_to(bot, 80)
    idle(bot, "owner", 500)  # The bot signs in as this one.
    account(bot, "undated").added = None
    bot.env |= {"ISPRING_EMAIL": bot.ispring.email, "ISPRING_PASSWORD": bot.ispring.password}
    bot.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    await bot.restart(seats={"total": 10})
    admin = await overview(bot, "seats", "7 of 10 seats are taken")
    assert "Left out: 1 account" in admin.modal.text
    assert offered(admin) == ["never", "cai", "new"]


async def test_the_bot_s_own_account_is_not_offered_when_it_signs_in_by_its_e_mail(world):
    to_march(world)
    idle(world, "ana", 500, role="Publisher")
    own = idle(world, "robot", 500, role="Publisher")
    own.fields["email"] = world.ispring.email.upper()
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    await world.start(**SETTINGS)
    assert "the bot's own iSpring account" in await refusal(world.admin, "deactivate robot@example.com")
    assert offered(await overview(world, "seats", "with no sign-in")) == ["ana"]
    admin = await overview(world, "admins", "robot@")
    assert [each["text"]["text"] for _, each in admin.modal.elements()].count("Change") == 1


async def test_both_lists_page_and_come_as_csv_that_holds_no_formula(bot):
    for number in range(52):
        idle(bot, f"p{number:02}", 500 - number, role="Publisher")
    for login in ("=1+1", "<!channel>" + "x" * 200):
        user = bot.add_account(login)
        user.added, user.roles[bot.account.id_of("Coach")] = TODAY - timedelta(100), [user.department]
    admin = await overview(bot, "admins", "Page 1 of 2")
    assert ("p47@" in admin.modal.text, "p48@" in admin.modal.text) == (True, False)
    reads = len(bot.ispring.called("users"))
    await admin.click(admin.modal, "Next →")
    assert "p48@" in (await shows(admin.modal, "Page 2 of 2")).text
    rows = await rows_of_the_csv(bot, admin)
    assert rows[1] == ["'=1+1", "Coach", "Acme / Sales", "active", "not granted through the bot", ""]
    assert (len(rows), len(bot.ispring.called("users"))) == (54, reads)

    admin = await overview(bot, "seats", "Page 1 of 2")
    assert offered(admin) == [f"p{number:02}" for number in range(50)]
    rows = await rows_of_the_csv(bot, admin)
    assert (len(rows), rows[0][0], rows[-1][:3]) == (
        54,
        "p00@example.com",
        ["'=1+1", "Acme / Sales", "never"],
    )
    await bot.restart()
    await admin.click(admin.modal, "Next →")
    await shows(admin.modal, "Page 2 of 2")
    assert offered(admin)[:2] == ["p50", "p51"]

    # An administrator's account needs approval, and not that of whoever picked it.
    await admin.enter("idle:51", ["p50@example.com"])
    assert await admin.submit() == {}
    question = await bot.question(await until(lambda: next(iter(bot.cards()), None)))
    assert (question.mentions, bot.account.user("p50@example.com").status) == ({SECOND_ADMIN}, 1)


async def test_only_approvers_see_the_lists_and_only_their_own_departments(world):
    to_march(world)
    for number in range(51):
        idle(world, f"p{number:02}", 100)
    idle(world, "ana", 200, role="Publisher")
    other = idle(world, "other", 300, role="Publisher", department="Support", manages=["Support"])
    await world.start(**SALES_ONLY)
    for word in ("seats", "admins"):
        assert "Only approvers" in (await world.lead.command(word)).text
    admin = await overview(world, "admins", "1 account with an administrative role")
    assert [row[0] for row in await rows_of_the_csv(world, admin)] == ["ana@example.com"]
    block, change = admin.modal.button("Change")
    await admin.act(admin.modal, block, change | {"value": other.id})
    assert "other@" not in (await told(admin, "outside")).text

    # This one may approve anywhere, and deactivate nowhere.
    second = await overview(world, "seats", "other@example.com", by=SECOND_ADMIN)
    assert "submit" not in second.modal.content

    admin = await overview(world, "seats", "52 accounts with no sign-in")
    assert "other" not in offered(admin) + [row[0][:5] for row in await rows_of_the_csv(world, admin)]
    await second.click(admin.modal, "Next →")
    await told(second, "no longer valid")
    for button in ("Next →", "Send me the CSV"):
        lead = world.person(LEAD)
        await lead.click(admin.modal, button)
        await told(lead, "Only approvers")
    await admin.enter("idle:1", [{"text": {"type": "plain_text", "text": "x"}, "value": other.id}])
    assert "no longer valid" in str(await world.lead.send_submission(admin.modal))
    assert "outside" in str(await admin.submit())
    assert (other.status, world.cards()) == (1, [])

    # Five a day need no approval.
    await admin.enter("idle:1", [f"p{number:02}@example.com" for number in range(6)])
    assert await admin.submit() == {}
    assert "5 deactivated" in (await shows(lambda: next(iter(world.cards()), None), "5 deactivated")).text
    await world.question(world.cards()[0])


async def test_a_slow_list_shows_progress_and_half_a_list_is_not_shown(bot):
    for number in range(2001):
        bot.add_account(f"p{number}")
    for _ in range(2):
        bot.ispring.mishaps.next("users")
    last_page = bot.ispring.mishaps.next("users", gate=asyncio.Event(), status=503)
    admin = await overview(bot, "seats", "2,000 so far")
    bot.ispring.mishaps.always["users"] = Mishap(status=503)
    last_page.gate.set()
    await bot.pass_time(2, lambda: "half a list would mislead" in admin.modal.text)
    bot.ispring.mishaps.always.clear()
    await overview(bot, "seats", "2,001 active accounts")


async def test_each_administrator_is_listed_with_who_approved_and_until_when(bot):
    publisher(bot, "ben")
    account(bot, "learner")
    account(bot, "owner", role="Account Owner")
    await shows(await approved(bot, await bot.ask(**PUBLISHER, role_end=day(9))), "✅ Created")
    await shows(await approved(bot, await bot.ask("cai", **PUBLISHER), bot.second), "✅ Created")
    await shows(await approved(bot, await bot.ask("dan", **PUBLISHER)), "✅ Created")
    (await user_of(bot, "dan")).roles = {bot.account.id_of("Account Administrator"): []}
    jump_to(bot, 1)
    await bot.restart(storage={"retention_days": 1})
    await until(lambda: len(bot.sql("SELECT 1 FROM requests WHERE erased")) == 3)

    admin = await overview(bot, "admins", "5 accounts with an administrative role")
    for entry in (
        f"ana@example.com · Publisher in Acme / Sales\napproved by Adam Admin, until {day(9)}",
        "ben@example.com · Publisher in Acme / Sales\nnot granted through the bot",
        "cai@example.com · Publisher in Acme / Sales\napproved by Sara Second, with no end",
        "dan@example.com · Account Administrator in Acme / Sales\nnot granted through the bot",
    ):
        assert entry in admin.modal.text
    assert admin.modal.buttons.count("Change") == 4
    assert (await rows_of_the_csv(bot, admin))[0][-2:] == ["Adam Admin", day(9)]
    await admin.click(admin.modal, "Change")
    await shows(lambda: admin.modal, "Last day of the role")


async def test_admins_names_who_extended_a_role_and_disowns_one_that_was_widened_by_hand(bot):
    await shows(await approved(bot, await bot.ask(**PUBLISHER, role_end=day(9))), "✅ Created")
    card = await asked(bot, "change ana@example.com", role_end=day(20))
    await shows(await approved(bot, card, bot.second), "✅ Changed")
    await overview(bot, "admins", f"approved by Sara Second, until {day(20)}")
    (await user_of(bot)).roles[bot.account.id_of("Publisher")].append(bot.account.id_of("Support"))
    await overview(bot, "admins", "not granted through the bot")
