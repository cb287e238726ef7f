"""App Home."""

import re

from bot.sandbox.company import OUTSIDER
from tests.world import PUBLISHER, shows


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
