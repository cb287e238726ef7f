"""A date field takes a day that can be read in only one way, and sends it as yyyy-mm-dd."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules, validate
from bot.domain.directory import Department, Directory, ProfileField
from bot.sandbox.ispring import account
from tests.world import shows


def read(typed, kind="date"):
    directory = Directory((Department("1", "Sales"),), all_fields=(ProfileField("day", "Day", kind),))
    creation, problems = validate(
        Draft(login="ana", department="Sales", fields={"day": typed}), directory, Rules()
    )
    return problems.get("field:day") or creation.fields["day"]


@pytest.mark.parametrize(
    "typed",
    [
        *("2024-03-25", "2024/3/25", "2024-03-25 00:00:00", "2024-03-25T09:30", "25.03.2024", "3/25/2024"),
        *("25 March 2024", "25-Mar-2024", "March 25th, 2024", "mar. 25 2024", "２０２４-０３-２５"),
    ],
)
def test_usual_spellings_are_read(typed):
    assert read(typed) == read(typed, "birthdate") == "2024-03-25"


@pytest.mark.parametrize(
    "typed",
    [
        *("next Tuesday", "45376", "25/03/24", "March 2024", "2023-02-29", "2024-25-03", "0024-03-25"),
        *("25 Marzipan 2024", "2024-03-25 or so", "9999-12-31", "13/13/2024", "2024-03-25T23:00-08:00"),
    ],
)
def test_anything_else_is_refused_with_an_example(typed):
    assert "like 2024-12-31" in read(typed)
    assert read(typed, "string") == typed


@given(st.dates(date(1900, 1, 1), date(2100, 12, 31)), st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y"]))
def test_day_and_month_are_never_guessed(day, spelling):
    result = read(day.strftime(spelling))
    if day.day <= 12 and day.day != day.month:
        assert "may mean" in result
        assert day.isoformat() in result
    else:
        assert result == day.isoformat()


async def test_the_form_refuses_words_and_ispring_gets_its_own_spelling(world):
    world.account.fields["BIRTHDATE"] = account.ProfileField("Born", "birthdate", required=True)
    await world.start()
    lead = await world.fill(**{"field:BIRTHDATE": "next Tuesday"})
    assert "not a date" in (await lead.submit())["field:BIRTHDATE"]
    await lead.fill(**{"field:BIRTHDATE": "25 March 1990"})
    await shows(await world.send(lead), "✅ Created")
    assert world.account.user("ana@example.com").fields["BIRTHDATE"] == "1990-03-25"
