"""`ispring-bot trial`: create throw-away users, to find out what no read-only call can show."""

import asyncio
import signal
from contextlib import aclosing, suppress
from pathlib import Path

import typer

from bot.commands.trial.changes import try_changes
from bot.commands.trial.courses import list_courses
from bot.commands.trial.journal import Journal, opened
from bot.commands.trial.plan import Plan
from bot.commands.trial.record import Record, Stop, say
from bot.commands.trial.search import Search
from bot.commands.trial.summary import summary
from bot.commands.trial.users import ThrowAways
from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.domain.directory import Directory
from bot.ispring import ISpringError, Rejected
from bot.ispring.tokens import TOKEN_PATH
from bot.services.directory import usable
from bot.store.engine import sqlite_path

_INTERRUPTED = "The trial was interrupted."


def run_trial(*, yes: bool) -> bool:
    """Run the trial. Return True if it found settings that work, and nothing failed or stopped it."""
    settings = ISpringSettings.load()
    config, record = Config.load_if_there(settings.bot_config), Record()
    # The journal is kept in the database's folder, which is the only one that outlives a container.
    database = sqlite_path(settings.database_url.get_secret_value())
    with opened(database.parent if database else Path.cwd(), settings.ispring_account_url) as journal:
        users = ThrowAways(settings, config, journal, record)
        try:
            record.plan = plan = asyncio.run(_prepare(users, config, record))
            say(plan.announcement(settings.ispring_account_url, with_changes=record.can_read_users))
            if not (yes or _agrees()):
                say("No user was created. To go ahead without this question, add --yes.")
                return False
            asyncio.run(_try(plan, users, record))
        except Stop as stop:
            record.stopped(stop)
        except (KeyboardInterrupt, asyncio.CancelledError):
            record.stopped(Stop(_INTERRUPTED))
        finally:
            _name_what_is_left(journal)
        say(summary(record, settings, config, noted=len(journal.notes)))
    return record.is_success


def _agrees() -> bool:
    try:
        return typer.confirm("Go ahead?")
    except typer.Abort:
        say("")
        return False


async def _prepare(users: ThrowAways, config: Config, record: Record) -> Plan:
    """Delete what an earlier run left, and choose what the users will hold."""
    async with aclosing(users):
        try:
            await users.begin()
            return Plan.choose(
                await _directory(users, config, record), config, await list_courses(users, record)
            )
        except ISpringError as error:
            raise Stop("iSpring cannot be read. Run `ispring-bot doctor` first.", error) from None


async def _directory(users: ThrowAways, config: Config, record: Record) -> Directory:
    if config.ispring.rest:
        try:
            directory = usable(await users.reader.directory())
        except Rejected as error:
            if not config.directory or error.call == TOKEN_PATH:
                raise
            record.failed("reading the directory, so bot.toml's is used", error)
        else:
            record.can_read_directory = True
            return directory
    assert config.directory
    return config.directory.read()


async def _try(plan: Plan, users: ThrowAways, record: Record) -> None:
    """Create and change the users, and delete them afterwards, also after an error or Ctrl-C."""
    task = asyncio.current_task()
    assert task
    for number in (signal.SIGINT, signal.SIGTERM):
        with suppress(RuntimeError):  # Only on Unix, and in the main thread.
            asyncio.get_running_loop().add_signal_handler(number, task.cancel)
    async with aclosing(users):
        try:
            try:
                await Search(plan, users, record).run()
                await try_changes(plan, users, record)
            except Stop as stop:
                record.stopped(stop)
            except Exception:
                await users.clear_up()
                raise
            await users.clear_up()
        except asyncio.CancelledError:
            task.uncancel()
            record.stopped(Stop(_INTERRUPTED))
            say("Deleting what it made. Another Ctrl-C leaves that to the next run.")
            await users.clear_up()


def _name_what_is_left(journal: Journal) -> None:
    for note in journal.notes:
        state = "is still in iSpring" if note.user_id else "may yet turn up in iSpring"
        say(f"The user {note.login} {state}. Run `ispring-bot trial` again, or delete it by hand.")
    for note in journal.of_other_accounts:
        say(f"An earlier trial may have left the user {note.login} in {note.account}. It was not touched.")
