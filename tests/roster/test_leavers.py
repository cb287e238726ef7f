"""A row that marks its person as gone is wrong, and so is one that may."""

import datetime as dt

import pytest

from tests.roster.reading import row_with

TODAY = dt.datetime.now(dt.UTC).date()
LONG_AGO = [
    "2020-03-31",
    "2020-03-31T17:00:00Z",
    "03/31/2020",
    "3/4/20",
    "31.03.2020",
    "31-Mar-2020",
    "Mar 31, 2020 5:00 PM",
]
GONE = [
    *(
        ("Status", each)
        for each in ("Terminated - Voluntary", "Not active", "Ex-employee", "0", "FALSE", "5")
    ),
    *(("Active", "No"), ("Suspended", "TRUE"), ("Terminated", "2020-03-31"), ("Employee Status", "Inactive")),
    *(
        ("End date", each)
        for each in (*LONG_AGO, "31 mars 2020", "31 марта 2020", "43921", "1585612800", "20200331")
    ),
    *(
        ("Status", each)
        for each in (
            *("De-activated", "Employment Ended", "Gekuendigt", "Nicht mehr aktiv", "Archivée", "Jubilada"),
            *("Rescindido", "Non più attivo", "Уволился", "Active - not employed", "No - terminated"),
        )
    ),
    *((each, "Inactive") for each in ("Payroll status", "Status (as of today)", "Stato account")),
    *((each, "No") for each in ("Konto aktiviert", "Active/Inactive", "Is employed")),
    *((each, "Yes") for each in ("Termination flag", "isArchived", "Demitido")),
    *(
        (each, "2020-03-31")
        for each in (
            *("End of employment", "Deactivated date (UTC)", "Terminated on", "Austrittsdatum (TT.MM.JJJJ)"),
            *(
                "Gekündigt zum",
                "Date de fin de contrat",
                "Fecha de baja",
                "Data di cessazione",
                "Дата увольнения",
            ),
        )
    ),
    *(("Terminated", "✓"), ("Terminated", "?"), ("Active", "❌"), ("userAccountControl", "66050")),
    ("End date", "310320"),
    *(("End date", "soon"), ("Suspended", "maybe"), ("Status", "#REF!")),
]
STAYING = [
    *(
        ("Status", each)
        for each in ("Member", "Full-Time", "On leave", "Fixed term", "Not suspended", "1", "N/A")
    ),
    *(("Suspended", "FALSE"), ("Deleted", "0"), ("Hire date", "2020-03-31")),
    *(
        ("End date", each)
        for each in ("9999-12-31", "03/04/2999", "0001-01-01", "1970-01-01", "Never", "0", "-")
    ),
    *(
        ("Status", each)
        for each in (
            "Open-ended",
            "Non-employee",
            "Baja por maternidad",
            "PASSWORD_EXPIRED",
            "Not yet terminated",
        )
    ),
    *(
        ("Employee type", "T"),
        ("Terminated", "☐"),
        ("userAccountControl", "66048"),
        ("End date", "Бессрочно"),
    ),
    ("Name", "Ana Ng (ex Google)"),
    ("End date", str(TODAY + dt.timedelta(1))),
]


@pytest.mark.parametrize(("heading", "cell"), [*GONE, *STAYING])
def test_who_has_gone_or_may_have_is_wrong_and_nobody_else(heading, cell):
    assert bool(row_with({heading: cell})["errors"]) == ((heading, cell) in GONE)


async def test_a_leaving_date_that_reads_both_ways_is_neither(bot):
    bot.clock.skip(dt.datetime(2031, 3, 20, tzinfo=dt.UTC).timestamp() - bot.clock.now())
    days = ["03/04/2031", "03.04.2031", "2031-03-20", "2031-03-19"]
    rows = "".join(f"p{number}@example.com,Sales,{day},Sabbatical\n" for number, day in enumerate(days))
    text = (await bot.upload(f"Email,Department,Last day,Status\n{rows}")).modal.text
    for words in (
        "2 ready: rows 3–4",
        "has passed or as one to come",
        "which has passed",
        "gone: “Sabbatical”",
    ):
        assert words in text


async def test_a_month_s_name_is_read_in_each_language(bot):
    bot.clock.skip(dt.datetime(2031, 7, 20, tzinfo=dt.UTC).timestamp() - bot.clock.now())
    past = ["3 mai 2031", "15 de enero de 2031", "3 мая 2031 г.", "2031 Mar 31"]
    to_come = ["31. Dez. 2031", "mardi 5 août 2031", "1 ottobre 2031"]
    rows = "".join(f"p{number}@example.com,Sales,{day}\n" for number, day in enumerate([*past, *to_come]))
    text = (await bot.upload(f"Email,Department,Last day\n{rows}")).modal.text
    assert (text.count("which has passed"), "3 ready: rows 6–8" in text) == (4, True)
