"""A backup is whole and private, or it is not there at all."""

import shutil
import sqlite3
import stat
from contextlib import closing
from pathlib import Path

import pytest

from bot.commands import backup
from bot.commands.backup import back_up
from bot.domain.errors import SetupError
from bot.sandbox.process import isolated
from tests.world import PUBLISHER, shows


@pytest.fixture
def live(tmp_path, sqlite_template, monkeypatch):
    """The database of a stopped bot, in the working folder, and a connection to it."""
    (folder := tmp_path / "a ?#% folder").mkdir()
    shutil.copy(sqlite_template, folder / "ispring-bot.db")
    (folder / "ispring-bot.db.key").write_text("the key")
    monkeypatch.chdir(folder)
    monkeypatch.setattr("os.environ", isolated({}))
    with closing(sqlite3.connect("ispring-bot.db", isolation_level=None)) as connection:
        yield connection


def files():
    return {
        each.name: each.is_file() and each.read_bytes()
        for each in Path().iterdir()
        if "bot.db-" not in each.name
    }


def refused(name, words):
    before = files()
    with pytest.raises(SetupError, match=words):
        back_up(Path(name))
    assert files() == before


async def test_a_backup_of_a_running_bot_carries_on_with_its_passwords(bot):
    card = await bot.ask("ana", **PUBLISHER, sign_in=["Type a password"], password="in the backup")
    question = await bot.question(card)
    (safe := bot.folder / "safe").mkdir()
    code, said, _ = await bot.cli("backup", "safe/monday.db")
    assert (code, "monday.db.key" in said) == (0, True)
    modes = {each.name: stat.S_IMODE(each.stat().st_mode) for each in safe.iterdir()}
    assert modes == {"monday.db": 0o600, "monday.db.key": 0o600}

    bot.env["DATABASE_URL"] = f"sqlite:///{safe / 'monday.db'}"
    await bot.restart()
    await bot.admin.click(question, "Approve")
    await shows(card, "✅ Created")
    assert bot.account.user("ana@example.com").password == "in the backup"


def test_it_holds_what_was_committed_and_nothing_erased_or_unfinished(live):
    live.executescript("""
        PRAGMA secure_delete = OFF;
        CREATE TABLE notes (text);
        INSERT INTO notes VALUES ('erased note'), ('committed note');
        DELETE FROM notes WHERE text LIKE 'erased%';
        BEGIN IMMEDIATE;
        INSERT INTO notes VALUES ('unfinished note');
    """)
    back_up(Path("copy.db"))
    content = Path("copy.db").read_bytes()
    assert [b"%b note" % word in content for word in (b"committed", b"erased", b"unfinished")] == [
        True,
        False,
        False,
    ]


def test_a_key_from_the_environment_is_named_and_no_other_is_copied(live, monkeypatch):
    monkeypatch.setenv("BOT_SECRET_KEY", "a key of sixteen or more")
    assert "BOT_SECRET_KEY" in back_up(Path("copy.db"))
    assert not Path("copy.db.key").exists()


@pytest.mark.parametrize("existing", ["copy.db", "copy.db.key", "copy.db-wal"])
def test_nothing_is_overwritten(live, existing):
    Path(existing).write_text("last week's")
    refused("copy.db", f"{existing} is there already")


def test_nor_is_a_file_that_appears_meanwhile(live, monkeypatch):
    copy = backup._copy
    monkeypatch.setattr(backup, "_copy", lambda *paths: (copy(*paths), Path("copy.db").write_text("theirs")))
    with pytest.raises(SetupError, match="No backup was made"):
        back_up(Path("copy.db"))
    assert (Path("copy.db").read_text(), Path("copy.db.key").exists()) == ("theirs", False)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        (".", "is a folder"),
        ("missing/copy.db", "Check that the folder .*missing exists"),
        ("x" * 300, "name too long"),
        ("ispring-bot.db", "belongs to the database"),
        ("ispring-bot.db-wal", "belongs to the database"),
    ],
)
def test_a_name_that_cannot_be_used(live, name, words):
    refused(name, words)


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("postgresql://127.0.0.1/bot", "pg_dump"),
        ("sqlite:///missing.db", "There is no database at"),
        ("sqlite:///empty.db", "No ispring-bot has used"),
        ("sqlite:///text.db", "is damaged"),
    ],
)
def test_a_database_that_cannot_be_copied(live, monkeypatch, url, words):
    Path("empty.db").touch()
    Path("text.db").write_text("not a database\n" * 20)
    monkeypatch.setenv("DATABASE_URL", url)
    refused("copy.db", words)


def test_a_damaged_database_gives_no_backup(live):
    live.executescript("""
        CREATE TABLE notes (text);
        INSERT INTO notes VALUES ('a'), ('b');
        CREATE INDEX sorted ON notes (text);
        PRAGMA writable_schema = ON;
        UPDATE sqlite_master SET sql = 'CREATE INDEX sorted ON notes (text DESC)' WHERE name = 'sorted';
        PRAGMA wal_checkpoint;
    """)
    refused("copy.db", "is damaged")
