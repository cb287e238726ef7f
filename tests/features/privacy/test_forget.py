"""`ispring-bot forget`: the person goes from every table and file, and the decisions stay."""

import asyncio
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.commands import forget as command
from bot.domain.errors import SetupError
from bot.sandbox.company import COLLEAGUE
from bot.sandbox.serving import until
from tests.remains import assert_append_only, remains
from tests.upgrade import snapshot
from tests.world import DAY, HOUR, PUBLISHER, shows, told

FORMAT_1 = Path(__file__).parents[2] / "upgrade" / "format1"
HEADER = "Login,Email,First name,Last name,Department\n"
ZOE = {"login": "zg.77", "email": "zgr@example.com", "first_name": "Zoë", "last_name": "Groß"}
DECISION = ("time", "request", "actor", "action", "state", "access")


async def forget(world, *arguments, keys=("DATABASE_URL", "BOT_SECRET_KEY")):
    return await world.cli(
        "forget", *arguments, env={key: world.env[key] for key in keys if key in world.env}
    )


async def forgotten(world, *arguments, **options):
    """Returns the stand-in and all that was printed."""
    code, out, err = await forget(world, *arguments, **options)
    assert (code, err) == (0, "")
    return re.search(r"forgotten-\w+", out)[0], out


async def refusal(world, *arguments, **options):
    code, out, err = await forget(world, *arguments, **options)
    assert (code, out, err.count("\n")) == (2, "", 1), err
    return err


async def created(world, name="ana", **fields):
    card = await world.ask(name, **fields)
    await world.outcome(card, "✅ Created")
    return card


async def denied(world, why, **fields):
    card = await world.ask(**PUBLISHER, **fields)
    await world.admin.click(await world.question(card), "Deny")
    await world.admin.fill(reason=why)
    await world.admin.submit()
    return await shows(card, "Denied")


def decisions(world):
    return [[each[column] for column in DECISION] for each in world.audit()]


def everything(world):
    return [world.sql(f"SELECT * FROM {table} ORDER BY id") for table in ("people", "audit", "uploads")]  # noqa: S608


@pytest.mark.both_engines
async def test_the_person_goes_from_everywhere_and_the_decisions_stay(bot):
    form = await bot.fill(**ZOE, **PUBLISHER, reason="ZOË (Falconer) is on (415) 555-0199")
    await form.fill(phone="+14155550199", job_title="Falconer")
    card = await bot.send(form)
    await bot.admin.click(await bot.question(card), "Deny")
    await bot.admin.fill(reason="Ms GROSS is too new")
    await bot.admin.submit()
    await shows(card, "Denied")
    sheet = f"{HEADER}zg.77,zgr@example.com,Zoë,Groß,Sales\nben,ben@example.com,Ben,Ok,Sales\n"
    sheet += "x,x@example.com,X,Y,Zoë Groß\n"
    team = await bot.send(await bot.upload(sheet, "for_zgr@example.com.csv", reason="Zoë and Ben"))
    await bot.report(team)
    await created(bot, "cy", reason="Reports to Groß, Zoë", email_invitation="Ask ZGR@example.com.")
    await bot.upload(sheet)
    await bot.upload(f"{HEADER}dee,dee@example.com,Dee,Other,Sales\n")
    before, ben = decisions(bot), bot.sql("SELECT * FROM people WHERE row = 3")
    values = ("zg.77", "zgr@", "Zoë", "Groß", "Falconer", "5550199", "555-0199")
    assert remains(bot, *values) == list(values)

    stand_in, out = await forgotten(bot, "ZGR@Example.com")

    assert remains(bot, *values) == []
    assert all(words in out for words in ("Deleted 1 stored upload.", "Slack", "iSpring", "backups"))
    assert (decisions(bot)[:-1], bot.audit()[-1]["action"]) == (before, "forgotten")
    history = [each["action"] for each in bot.audit() if each["login"] == stand_in]
    assert history == ["submitted", "denied", "submitted", "creating", "created", "forgotten"]
    assert bot.sql("SELECT * FROM people WHERE row = 3") == ben
    assert bot.sql("SELECT count(*) FROM uploads") == [(1,)]
    assert_append_only(bot)
    await bot.lead.click(card, "Details")
    assert f"Ms {stand_in} is too new" in bot.lead.modal.text
    await bot.lead.click(team, "Send me the report")
    (file,) = await until(lambda: [each.file for each in bot.lead.direct_messages if each.file])
    assert f"2,{stand_in}," in file.content.decode()
    assert stand_in in (await bot.person(bot.lead.id).command("status")).text


async def test_other_people_with_a_like_name_or_address_stay_whole(bot):
    sheet = f"{HEADER}ana,ana@example.com,Ana,Ng,Sales\nana.b,mary.ana@example.com,Ana,Berg,Sales\n"
    reason = "{} and Ana Berg (mary.ana@example.com) eat a banana"
    await bot.report(await bot.send(await bot.upload(sheet, reason=reason.format("Ana"))))
    await created(bot, "other", first_name="Ana", reason="Ana starts in May")
    others = "SELECT * FROM people WHERE row != 2 ORDER BY id"
    before = bot.sql(others)
    stand_in, _ = await forgotten(bot, "ana")
    assert bot.sql(others) == before
    expected = {reason.format(stand_in), "Ana starts in May"}
    assert {reason for (reason,) in bot.sql("SELECT reason FROM requests")} == expected
    assert {each["why"] for each in bot.audit() if each["action"] == "submitted"} == expected


async def test_words_of_the_decision_stay_though_the_profile_shares_them(bot):
    await created(bot, "new.user", last_name="Ng", first_name="Ana", reason="For the team")
    before = [each["why"] for each in bot.audit()]
    await forgotten(bot, "new.user@example.com")
    assert [each["why"] for each in bot.audit()][:-1] == before


async def test_an_address_pasted_by_mistake_does_not_make_two_people_one(bot):
    await denied(bot, "Not his address", login="ben", email=ZOE["email"], first_name="Ben", last_name="Ok")
    await created(bot, **ZOE)
    assert "login instead: ben or zg.77" in await refusal(bot, ZOE["email"])
    zoe = bot.sql("SELECT * FROM people WHERE state = 'created'")
    await forgotten(bot, "ben")
    assert bot.sql("SELECT * FROM people WHERE state = 'created'") == zoe


async def test_an_actor_with_that_name_keeps_only_the_slack_id(bot):
    card = await created(bot, "kate", first_name="Kate", last_name="Smith", sign_in=["Generate a password"])
    await bot.kate.click(card, "Show password")
    await told(bot.kate, "Only the requester")
    await bot.stop()
    stand_in, _ = await forgotten(bot, "kate@example.com")
    assert {each["actor_name"] for each in bot.audit() if each["actor"] == COLLEAGUE} == {stand_in}
    assert bot.audit()[0]["actor_name"] == "Lena Lead"
    assert bot.sql("SELECT sealed_password FROM people") == [(None,)]
    assert remains(bot, "kate@", "Smith") == []


async def test_after_retention_the_name_can_be_given(world):
    await world.start(storage={"retention_days": 1})
    await created(world, **ZOE, reason="Zoë starts soon")
    world.clock.skip(DAY)
    await world.pass_time(HOUR, lambda: world.audit()[-1]["action"] == "erased")
    stand_in, out = await forgotten(world, "ZG.77")
    assert f"forget {stand_in} --name" in out
    assert (await forgotten(world, stand_in, "--name", "Zoë Groß"))[0] == stand_in
    assert remains(world, *ZOE.values()) == []


@pytest.mark.both_engines
@pytest.mark.new_database
async def test_an_older_database_is_refused_and_once_upgraded_loses_its_audited_cells(world):
    await snapshot.restore(world, FORMAT_1)
    assert "An older ispring-bot" in await refusal(world, "row-wrong@example.com")
    await world.start()
    await world.stop()
    world.sql("DELETE FROM people WHERE state = 'wrong'")
    await forgotten(world, "row-wrong@example.com")
    assert remains(world, "row-wrong", "Nowhere") == []


async def test_a_forgotten_failure_cannot_become_an_account(world):
    await world.start(storage={"retention_days": 1})
    world.account.seats = 0
    card = await shows(await world.ask(**ZOE), "no free seats")
    retry = card.button("Retry")
    world.account.seats = 10
    await forgotten(world, "zg.77")
    await world.lead.act(card, *retry)
    await told(world.lead, "nothing to retry")
    world.clock.skip(DAY)
    await world.pass_time(HOUR, lambda: world.audit()[-1]["action"] == "erased")
    await world.lead.click(card, "Edit and resubmit")
    assert "not an e-mail address" in (await world.lead.submit())["email"]
    assert world.sent == ["zg.77"]


@pytest.mark.both_engines
async def test_a_refusal_or_a_failure_half_way_changes_nothing(bot, engine_name):
    await created(bot, **ZOE)
    await created(bot, "cy")
    await bot.question(await bot.ask("ben", **PUBLISHER, email_invitation="Ask cy@example.com"))
    before = everything(bot)
    for login in ("ben@example.com", "cy@example.com"):
        assert "cancel it or an approver decide it" in await refusal(bot, login)
    assert "No request or audit row has" in await refusal(bot, "nobody@example.com")
    assert "Give the login" in await refusal(bot, " ")
    bot.sql(
        "CREATE TRIGGER broken AFTER UPDATE ON audit BEGIN SELECT RAISE(ABORT, 'broken'); END"
        if engine_name == "sqlite"
        else "ALTER TABLE audit ADD CONSTRAINT broken CHECK (left(login, 9) != 'forgotten')"
    )
    assert "broken" in await refusal(bot, "zg.77")
    assert everything(bot) == before
    assert_append_only(bot)


@pytest.mark.both_engines
async def test_uploads_that_cannot_be_searched_go_only_with_a_known_person(bot):
    await created(bot)
    await bot.upload(f"{HEADER}dee,dee@example.com,Dee,Other,Sales\n")
    (bot.folder / "bot.db.key").unlink(missing_ok=True)
    assert "1 stored upload could not be searched" in await refusal(bot, "dee", keys=["DATABASE_URL"])
    assert bot.sql("SELECT count(*) FROM uploads") == [(1,)]
    _, out = await forgotten(bot, "ana@example.com", keys=["DATABASE_URL"])
    assert "Also deleted 1 stored upload" in out
    assert bot.sql("SELECT count(*) FROM uploads") == [(0,)]


@pytest.mark.both_engines
@pytest.mark.new_database
async def test_a_missing_or_newer_database_gets_one_line(world):
    assert "Run this in the bot's folder" in await refusal(world, "ana")
    assert not list(world.folder.glob("bot.db*"))
    world.sql("CREATE TABLE alembic_version AS SELECT '9999' AS version_num")
    assert "A newer ispring-bot" in await refusal(world, "ana")


async def test_a_reader_that_stays_is_reported_with_the_way_to_finish(bot, monkeypatch):
    await created(bot, **ZOE)
    monkeypatch.chdir(bot.folder)
    monkeypatch.setenv("DATABASE_URL", bot.database_url)
    monkeypatch.setattr(command, "PATIENCE_SECONDS", 1)
    with closing(sqlite3.connect(bot.folder / "bot.db", isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM people").fetchall()
        with pytest.raises(SetupError, match="still in the database's files") as raised:
            await asyncio.to_thread(command.forget_person, "zg.77", "")
    await forgotten(bot, str(raised.value).split()[-1])
    assert remains(bot, *ZOE.values()) == []
    assert [each["action"] for each in bot.audit()].count("forgotten") == 1


async def test_a_name_goes_from_text_that_has_no_spaces_too(bot):
    taro = {"first_name": "太郎", "last_name": "山田", "sign_in": ["Invite by SMS"], "phone": "+819012345678"}
    await created(bot, "taro", **taro, reason="太郎さんの入社。電話は090-1234-5678")
    await created(bot, "cy", reason="山田太郎さんの部下。連絡先はtaro@example.comです")
    await forgotten(bot, "taro@example.com")
    assert remains(bot, "山田", "太郎", "taro@", "1234-5678", "さんの部下") == ["さんの部下"]


async def test_their_row_that_was_wrong_for_a_slip_in_the_address_goes_too(bot):
    sheet = f"{HEADER},zgr@example,Zoë,Groß,Sales\nben,ben@example.com,Ben,Ok,Sales\n"
    await bot.report(await bot.send(await bot.upload(sheet)))
    await created(bot, **ZOE)
    await forgotten(bot, "zg.77")
    assert remains(bot, "Zoë", "Groß", "zgr@", "ben@") == ["ben@"]
