"""App Home."""

import re

import pytest

from bot.sandbox.company import OUTSIDER
from tests.operations.test_review import deny
from tests.world import DAY, PUBLISHER, shows


async def home(person, words):
    return await shows(lambda: person.home, words)


async def test_home_starts_a_request_decides_it_and_follows_it(bot):
    await bot.lead.open_home()
    await bot.admin.open_home()
    await home(bot.admin, "Nothing waits for your approval")
    await bot.lead.click(await home(bot.lead, "None yet"), "New request")
    assert "Waiting for you" not in bot.lead.home.text
    await bot.lead.fill(email="ana@example.com", department="Sales", **PUBLISHER)
    await bot.send(bot.lead)
    assert "Cancel request" in (await home(bot.lead, "Waiting for approval")).buttons
    waiting = await home(bot.admin, "Waiting for you (1)")
    assert "Deny" in waiting.buttons
    await bot.admin.click(waiting, "Approve")
    await home(bot.lead, "✅ Created")
    await home(bot.admin, "Nothing waits for your approval")

    await bot.second.act(waiting, *waiting.button("Approve"))
    await shows(lambda: bot.second.modals and bot.second.modal, "already approved by Adam Admin")


async def test_home_explains_itself_to_someone_with_no_rights(bot):
    await bot.ask(**PUBLISHER)
    for person in (bot.kate, bot.person(OUTSIDER)):
        await person.open_home()
        view = await home(person, "ask @Adam Admin or @Sara Second")
        assert view.buttons == []
        assert "ana@example.com" not in view.text


async def test_home_pages_through_500_pending_people(bot):
    rows = "".join(f"p{number}@example.com,Sales,Publisher,Sales\n" for number in range(500))
    await bot.send(await bot.upload(f"Email,Department,Role,Managed departments\n{rows}"))
    await bot.admin.open_home()
    seen = []
    for page in range(1, 35):
        view = await home(bot.admin, f"Page {page} of 34")
        seen += re.findall(r"Login: p(\d+)@", view.text)
        await bot.admin.click(view, "Next →" if page < 34 else "← Previous")
    assert seen == [str(number) for number in range(500)]
    await home(bot.admin, "Page 33 of 34")


@pytest.mark.both_engines
async def test_home_lists_the_week_s_decisions_the_latest_first_and_like_rows_as_one(bot):
    async def denied(name):
        card = await bot.ask(name.lower(), first_name=name, **PUBLISHER)
        await deny(bot.admin, await bot.question(card))
        await shows(card, "Denied")

    await denied("Old")
    bot.clock.skip(7 * DAY)
    await denied("Ana")
    bot.ispring.mishaps.next("addUser", times=2, error="Permission denied")
    await bot.report(
        await bot.send(await bot.upload("Email,Department\nb@example.com,Sales\nc@example.com,Sales\n"))
    )
    await denied("Di")
    await shows(await bot.ask("learner"), "Created")
    await bot.ask("waiting", **PUBLISHER)
    rows = "".join(f"{name}@example.com,{name},Sales,Publisher,Sales\n" for name in ("Ed", "Flo"))
    await bot.question(await bot.send(await bot.upload(f"Email,First name,Department,Role,Manages\n{rows}")))
    listing = await bot.admin.command("pending")
    await deny(bot.admin, listing, nth=1)
    await shows(listing, "You denied Publisher for Ed")
    await bot.admin.click(listing, "Approve", 1)
    await bot.admin.open_home()
    recent = (await home(bot.admin, "Created, approved")).text.partition("Recent decisions and failures")[2]
    listed = re.findall(r"^(\S+ .+?)(?:,| ·)", recent, re.MULTILINE)
    assert listed == ["✅ Flo", "🚫 Ed", "🚫 Di", "❌ 2 rows of an import", "🚫 Ana"]
