"""When iSpring refuses, the bot does not hammer it, and people are told who can mend it."""

import time
from email.utils import formatdate

import pytest

from bot.sandbox.serving import Mishap, until
from tests.world import MINUTE, shows, told

ANA = "ana@example.com"


async def test_a_403_in_a_web_page_is_sent_once(bot):
    bot.ispring.mishaps.always["addUser"] = Mishap(status=403)
    card = await shows(await bot.ask(), "no permission to add this user")
    assert "firewall" in card.text
    assert bot.sent == [ANA]


async def test_a_look_up_that_is_forbidden_in_xml_is_skipped(bot):
    bot.account.readings.errors_as = "xml"
    bot.ispring.mishaps.always["users"] = Mishap(error="Permission Denied")
    await shows(await bot.ask(), "✅ Created")
    assert bot.sent == [ANA]


async def test_a_look_up_waits_until_the_date_that_a_503_names(bot):
    started, headers = bot.clock.now(), {"Retry-After": formatdate(time.time() + 600, usegmt=True)}
    bot.ispring.mishaps.always["users"] = Mishap(status=503, headers=headers)
    card = await shows(await bot.ask(), "Waiting for iSpring")
    bot.ispring.mishaps.always.clear()
    await bot.pass_time(MINUTE, lambda: "✅ Created" in card.text)
    assert bot.clock.now() - started >= 500


async def refusal(world, words):
    """Asks for the form until the bot has had iSpring's answer."""

    async def ask():
        text = (await world.lead.command()).text
        return text if words in text else None

    return await until(ask)


async def test_the_form_names_what_is_wrong_with_the_directory_and_opens_once_it_is_mended(world):
    always = world.ispring.mishaps.always
    always["roles"] = Mishap(error="Permission Denied")
    await world.start()
    assert "Account Administrator" in await refusal(world, "read the list of roles")
    for call, mishap, words in (
        ("groups", Mishap(status=403), "read the list of groups"),
        ("roles", Mishap(status=404), "not at the address"),
        ("roles", Mishap(error="Something new"), "Something new"),
        ("roles", Mishap(status=200), "cannot read iSpring's answers"),
        ("fields", Mishap(status=200, body=b"[1]"), "shape"),
        ("departments", Mishap(status=200, body=b'{"departments": null}'), "no departments"),
        ("roles", Mishap(error="Permission Denied"), "read the list of roles"),
    ):
        always.clear()
        always[call] = mishap
        text = await refusal(world, words)
        assert "whoever runs the bot" in text
        assert "try again" not in text.lower()
    always.clear()
    await shows(await world.ask(), "✅ Created")


@pytest.mark.parametrize("words", ["form", "find ana"])
async def test_refused_credentials_are_not_called_a_passing_trouble(world, words):
    if words != "form":
        await world.start()
    world.ispring.tokens.clear()
    world.ispring.mishaps.always["token"] = Mishap(error="Key revoked")
    if words == "form":
        await world.start()
    await world.lead.command(words.removeprefix("form"))
    text = (await told(world.lead, "Key revoked")).text
    assert "whoever runs the bot" in text
    assert "try again" not in text.lower()


async def test_a_retry_is_advised_only_while_an_outage_is_young(world):
    world.ispring.mishaps.always["roles"] = Mishap(status=503)
    await world.start()
    await refusal(world, "Try again in a minute")
    world.clock.skip(10 * MINUTE)
    text = await refusal(world, "for 10 minutes")
    assert ("whoever runs the bot" in text, "HTTP 503" in text, "Try again" in text) == (True, True, False)
