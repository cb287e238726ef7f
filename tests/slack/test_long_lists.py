"""Lists count what waits by its question. They must say what judging each row would."""

import re

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import PUBLISHER, shows

pytestmark = pytest.mark.both_engines


async def imported(world, rows):
    lines = (f"{name}@example.com,{place},Publisher,{place}" for name, place in rows)
    card = await world.send(await world.upload("\n".join(["Email,Department,Role,Manages", *lines])))
    return card, await world.summary(card)


def numbered(count, *places):
    return [(f"p{number}", places[number % len(places)]) for number in range(count)]


def logins(surface):
    return re.findall(r"Login: (\w+)@", surface.text)


async def waiting_for(person):
    found = re.search(r"Waiting for you: (\d+)", (await person.command("pending")).text)
    return int(found[1]) if found else 0


async def test_each_approver_counts_and_pages_their_own_rows_in_the_order_of_asking(world):
    await world.start(approvers=[{"who": [ADMIN]}, {"who": [SECOND_ADMIN], "departments": ["Americas"]}])
    await world.ask("first", **PUBLISHER)
    card, question = await imported(world, numbered(40, "Sales", "Americas"))
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (41, 20)
    assert logins(await world.admin.command("pending"))[:3] == ["first", "p0", "p1"]
    assert "Waiting for Adam Admin or Sara Second." in (await world.lead.command("status")).text

    await world.second.open_home()
    await world.second.click(await shows(lambda: world.second.home, "Page 1 of 2"), "Next →")
    assert logins(await shows(lambda: world.second.home, "Page 2 of 2")) == [
        f"p{n}" for n in range(31, 40, 2)
    ]
    await world.second.click(question, "Review")
    await world.second.click(world.second.modal, "Next →")
    assert logins(await shows(world.second.modal, "11–20 of 20"))[0] == "p21"

    await world.second.click(question, "Approve all")
    await shows(card, "20 created")
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (21, 0)
    assert "Waiting for Adam Admin." in (await world.lead.command("status")).text


async def test_a_vote_takes_a_row_off_the_list_of_the_voter_alone(world):
    await world.start(approvers=[{"who": [ADMIN, SECOND_ADMIN], "quorum": 2}])
    await imported(world, numbered(30, "Sales"))
    await world.admin.click(await world.admin.command("pending"), "Approve")
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (29, 30)


async def test_an_approver_s_own_account_is_not_counted_for_them_even_on_a_later_page(bot):
    await imported(bot, [*numbered(29, "Sales"), ("adam", "Sales")])
    assert (await waiting_for(bot.admin), await waiting_for(bot.second)) == (29, 30)


async def test_nor_is_it_listed_for_someone_who_became_an_approver_later(world):
    await world.start(approvers=[{"who": [ADMIN]}])
    _, question = await imported(world, [("sara", "Sales"), *numbered(29, "Sales")])
    await world.restart(approvers=[{"who": [ADMIN, SECOND_ADMIN]}])
    assert logins(await world.second.command("pending"))[0] == "p0"
    assert await waiting_for(world.second) == 29
    await world.second.click(question, "Review")
    assert logins(await shows(world.second.modal, "1–10 of 29"))[0] == "p0"


async def test_the_counts_follow_the_policy_the_user_groups_and_the_departments(world):
    world.workspace.user_groups["S0ADMINS"] = [ADMIN]
    others = {"who": [SECOND_ADMIN], "departments": ["Support"]}
    await world.start(approvers=[{"who": ["S0ADMINS"]}, others])
    await imported(world, numbered(30, "Sales", "Americas"))

    async def comes_to(count):
        async def is_there():
            world.clock.skip(601)
            return await waiting_for(world.second) == count

        await until(is_there)

    assert await waiting_for(world.second) == 0
    world.account.departments[world.account.id_of("Americas")]["parentDepartmentId"] = world.account.id_of(
        "Support"
    )
    await comes_to(15)
    world.configure(approvers=[{"who": ["S0ADMINS"]}, others | {"departments": ["Acme"]}])
    await comes_to(30)
    world.configure(approvers=[{"who": ["S0ADMINS"]}, others])
    await comes_to(15)
    world.workspace.user_groups["S0ADMINS"] = [ADMIN, SECOND_ADMIN]
    await comes_to(30)


async def test_rows_are_counted_whichever_way_an_old_stamp_sorts(bot):
    await imported(bot, numbered(4, "Sales"))
    bot.sql(f"""UPDATE people SET question = CASE WHEN "row" < 4 THEN '{"0" * 24}' ELSE '{"f" * 24}' END""")  # noqa: S608
    assert await waiting_for(bot.admin) == 4


async def test_past_the_last_page_of_a_list_that_has_shrunk_comes_the_last(bot):
    _, question = await imported(bot, numbered(16, "Sales"))
    await bot.admin.open_home()
    home = await shows(lambda: bot.admin.home, "Page 1 of 2")
    await bot.admin.click(question, "Review")
    review = await shows(bot.admin.modal, "1–10 of 16")
    bot.sql("""UPDATE people SET state = 'expired' WHERE "row" > 4""")
    await bot.admin.click(review, "Next →")
    assert logins(await shows(review, "1–3 of 3")) == ["p0", "p1", "p2"]
    await bot.admin.click(home, "Next →")
    assert logins(await shows(lambda: bot.admin.home, "Waiting for you (3)")) == ["p0", "p1", "p2"]
