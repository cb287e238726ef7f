"""The cells that a wrong row keeps for the report are erased like any other value."""

from tests.features.privacy.test_forget import forgotten
from tests.remains import remains
from tests.world import DAY, HOUR

FILE = (
    "Email,First name,Last name,Department,Job title,Groups,Status\n"
    "zgr@example.com,Zelda,Grosvenor,Sales,,,\n"
    "ben@example.com,Ben,Ross,Sales,Aide to Zelda Grosvenor,Zelda Grosvenor,\n"
    "cy@example.com,Cy,Wu,Sales,Falconer,Aviary,Dismissed\n"
)
CY = ("Falconer", "Aviary", "Dismissed")


async def test_retention_erases_them(world):
    await world.start(storage={"retention_days": 3})
    await world.report(await world.send(await world.upload(FILE)))
    assert remains(world, *CY) == list(CY)
    world.clock.skip(3 * DAY)
    await world.pass_time(HOUR, lambda: not remains(world, *CY))


async def test_forget_erases_a_person_s_own_and_their_name_in_those_of_others(bot):
    await bot.report(await bot.send(await bot.upload(FILE)))
    await bot.stop()
    await forgotten(bot, "zgr@example.com")
    assert remains(bot, "Grosvenor", *CY) == list(CY)
    await forgotten(bot, "cy@example.com")
    assert remains(bot, "Aide to", *CY) == ["Aide to"]
