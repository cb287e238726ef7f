"""What retention erases is gone from every table, and from SQLite's files while the bot runs."""

import random
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.sandbox.serving import until
from tests.changes.steps import POWERS, approved, asked
from tests.remains import assert_append_only, files, remains
from tests.upgrade import snapshot
from tests.world import DAY, HOUR, shows

FORMAT_1 = Path(__file__).parents[2] / "upgrade" / "format1"
SHEET = (
    "Login,Email,Last name,Department\n"
    "ana,ana.private@example.com,Zebrowska,Sales\n"
    "Quillfeather,born 1970-03-04,Oddname,Elm Street 12\n"
)
ERASED = ("ana.private", "Zebrowska", "Quillfeather", "1970-03-04", "Oddname", "Elm Street")


async def imported(world):
    card = await world.send(await world.upload(SHEET, "Zebrowska and team.csv"))
    await world.report(card)
    assert remains(world, *ERASED) == list(ERASED)
    return card


@pytest.mark.both_engines
async def test_a_wrong_row_s_cells_and_a_name_in_the_file_s_name_are_erased(world):
    await world.start(storage={"retention_days": 3})
    card = await imported(world)
    decisions = world.audit()
    world.clock.skip(3 * DAY)
    await world.pass_time(HOUR, lambda: not remains(world, *ERASED))
    assert world.audit()[:-1] == decisions
    await world.lead.click(card, "Send me the report")
    (file,) = await until(lambda: [each.file for each in world.lead.direct_messages if each.file])
    good, wrong = file.content.decode().splitlines()[1:]
    assert good.startswith("2,ana,,ana,Acme / Sales,Learner,created")
    assert wrong == "3,,,,,Learner,wrong,The cells of this row were erased.,"


@pytest.mark.both_engines
@pytest.mark.new_database
@pytest.mark.parametrize("marked", [False, True])
async def test_the_cells_that_the_first_release_audited_are_erased(world, marked):
    frozen = await snapshot.restore(world, FORMAT_1)
    ((id_,),) = world.sql("SELECT request_id FROM people WHERE state = 'wrong'")
    ended = "state = 'cancelled', due_at = NULL, login_claim = NULL, email_claim = NULL"
    world.sql(f"UPDATE people SET {ended} WHERE state != 'wrong'")  # noqa: S608
    world.sql("DELETE FROM uploads")
    if marked:
        world.sql("UPDATE requests SET erased = true")
        world.sql("UPDATE people SET detail = ''")
    world.clock.skip(2 * DAY)
    await world.start(storage={} if marked else {"retention_days": 1})
    await until(lambda: not remains(world, "row-wrong", "Nowhere"))
    changed = [now for now, then in zip(world.audit(), frozen.audit, strict=False) if now != then]
    assert [(each["request"], each["state"], each["login"]) for each in changed] == [(id_, "wrong", "")]
    assert_append_only(world)


async def test_a_busy_reader_only_delays_the_wiping(world, log):
    await world.start(storage={"retention_days": 3})
    await imported(world)
    with closing(sqlite3.connect(world.folder / "bot.db", isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM people").fetchall()
        world.clock.skip(3 * DAY + HOUR)
        await until(lambda: "has it in use" in str(log.lines) and world.audit()[-1]["action"] == "erased")
        await shows(await world.ask("ben"), "✅ Created")
        assert b"Zebrowska" in files(world)
    # Long before the next round.
    await world.pass_time(5, lambda: not remains(world, *ERASED))


async def test_erased_passwords_and_uploads_leave_the_files(bot):
    card = await shows(await bot.ask(sign_in=["Generate a password"]), "✅ Created")
    await bot.upload(SHEET)
    sealed = bot.sql("SELECT sealed_password FROM people UNION ALL SELECT sealed FROM uploads")
    password, upload = (value[20:60] for (value,) in sealed)
    assert password in files(bot)
    await bot.lead.click(card, "Show password")
    await bot.pass_time(HOUR, lambda: password not in files(bot))
    assert upload in files(bot)
    bot.clock.skip(DAY)
    await bot.pass_time(HOUR, lambda: upload not in files(bot))


async def test_no_copy_stays_where_sqlite_moved_a_row_away(world):
    await world.start(storage={"retention_days": 1})
    await shows(await world.ask(last_name="Zebrowska"), "✅ Created")
    await world.stop()
    chance = random.Random(1)
    with closing(sqlite3.connect(world.folder / "bot.db")) as connection, connection:
        connection.execute("PRAGMA secure_delete=ON")
        columns = ", ".join(row[1] for row in connection.execute("PRAGMA table_info(people)").fetchall()[1:])
        for _ in range(11):
            connection.execute(f"INSERT INTO people ({columns}) SELECT {columns} FROM people")  # noqa: S608
        for id_ in chance.sample(range(1, 2049), 2048):
            grown = "z" * chance.randrange(200)
            connection.execute("UPDATE people SET allowed_under = ? WHERE id = ?", (grown, id_))
    # To noon, which is far from the nightly rebuild.
    world.clock.skip(2.5 * DAY - world.clock.now() % DAY)
    await world.start()
    await until(lambda: b"Zebrowska" not in files(world))


async def test_no_profile_value_of_a_change_is_left_and_its_card_still_draws(world):
    await world.start(**POWERS, storage={"retention_days": 1})
    profile = {"last_name": "Zebrowska", "job_title": "Falconer", "phone": "+14155550199"}
    user = world.add_account("ana", email="ana@example.com", **profile)
    new = {"email": "quill@example.com", "last_name": "Oddname", "phone": "+14155550100"}
    done = await shows(await approved(world, await asked(world, "change ana", **new)), "✅ Changed")
    stale = await asked(world, "change ana", email="wished@example.com", job_title="Cooper")
    user.fields["email"] = "meanwhile@example.com"
    await shows(await approved(world, stale), "changed the account since")
    off = await shows(await asked(world, "deactivate ana"), "✅ Deactivated")
    on = await shows(await asked(world, "reactivate ana", job_title="Fletcher"), "✅ Reactivated")
    values = ["ana@", "quill@", "wished@", "meanwhile@", "Zebrowska", "Oddname", "5550199", "5550100"]
    values += ["Falconer", "Cooper", "Fletcher"]
    assert remains(world, *values) == values
    world.clock.skip(DAY)
    await world.pass_time(HOUR, lambda: [each["action"] for each in world.audit()].count("erased") == 4)
    await world.pass_time(5, lambda: not remains(world, *values))
    for card in (stale, off, on):
        assert "were erased" in await world.details(card)
    assert "E-mail: … → …@…" in await world.details(done)
