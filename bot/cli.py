"""The commands of `ispring-bot`. Each imports what it needs only when it runs, so that all start quickly."""

import asyncio
import io
import sys
from datetime import datetime
from importlib.metadata import version as installed_version
from pathlib import Path
from typing import Annotated, Literal

import typer

from bot.domain.errors import SetupError
from bot.domain.states import State

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

_DATES = ["%Y-%m-%d"]
PublicUrl = Annotated[
    str | None, typer.Option(help="The bot's public https address, for HTTP. Leave it out for Socket Mode.")
]


def main() -> None:
    # A name that the terminal cannot show is no reason to crash.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="ispring-bot")
    except SetupError as error:
        print(f"ispring-bot: {error}", file=sys.stderr)
        sys.exit(2)


def _show_version(asked: bool) -> None:
    if asked:
        print(installed_version("ispring-bot"))
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print it.")] = False,
) -> None:
    """Ask for an iSpring Learn account in Slack, approve it in the thread, and have it created."""


@app.command()
def run(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="For /slack/events and the probes.")] = 3000,
) -> None:
    """Run the bot: in Socket Mode if SLACK_APP_TOKEN is set, and else over HTTP."""
    from bot import logs
    from bot.config.model import Config
    from bot.config.settings import Settings

    settings = Settings.load()
    config = Config.load(settings.bot_config)
    logs.configure(settings.secrets)

    from bot.app import serve

    asyncio.run(serve(settings, config, host, port))


@app.command()
def demo(
    serve: Annotated[bool, typer.Option("--serve", help="Serve the page even without a terminal.")] = False,
    port: Annotated[int, typer.Option(min=0, max=65535, help="The page's port. 0 takes a free one.")] = 0,
    bot: Annotated[
        bool, typer.Option(help="With --no-bot, only the simulators run, for your own bot.")
    ] = True,
) -> None:
    """Try the real bot against a simulated Slack and iSpring. Needs no account."""
    from bot.sandbox.demo import main as play

    program = ("-m", "bot.commands.demo_bot") if bot else None
    raise typer.Exit(play(serve=serve or not bot or sys.stdout.isatty(), port=port, program=program))


@app.command()
def init(url: PublicUrl = None) -> None:
    """Create the Slack app, write .env and bot.toml, and check them. Run again, it offers to mend them."""
    from bot.commands.doctor.report import silence_log
    from bot.commands.init import write_settings

    silence_log()
    write_settings(url)
    doctor()


@app.command()
def doctor() -> None:
    """Check every setting against Slack, iSpring and the database. Changes nothing."""
    from bot.commands.doctor import examine
    from bot.commands.doctor.report import silence_log

    silence_log()
    raise typer.Exit(0 if asyncio.run(examine()) else 1)


@app.command()
def trial(yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False) -> None:
    """Create a throw-away user in iSpring, read it back and delete it. Prints the settings that work."""
    from bot.commands.trial import run_trial

    raise typer.Exit(0 if run_trial(yes=yes) else 1)


@app.command()
def manifest(url: PublicUrl = None) -> None:
    """Print the Slack app's manifest."""
    from bot.commands.manifest import as_yaml

    print(as_yaml(url), end="")


@app.command()
def check(
    file: Annotated[Path, typer.Argument(help="A CSV, TSV, XLSX, XLS or ODS file.")],
    offline: Annotated[bool, typer.Option("--offline", help="Skip what needs iSpring.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every row as JSON.")] = False,
    department: Annotated[str, typer.Option(help="For rows that name none.")] = "",
    preset: Annotated[str, typer.Option(help="A preset of bot.toml, for empty cells.")] = "",
    invitation: Annotated[
        Literal["email", "sms", "both", "none"] | None,
        typer.Option(help="How people would be invited. Default: email."),
    ] = None,
    sheet: Annotated[str, typer.Option(help="The workbook's sheet to read.")] = "",
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING=FIELD", help='What a column holds: "Kontakt=email", "Role=ignore".'),
    ] = None,
) -> None:
    """Preview a spreadsheet's import. Creates nobody; exits with 1 if a row is wrong."""
    from bot.commands import check

    preview, drafts = check.read(
        file,
        offline=offline,
        department=department,
        preset=preset,
        invitation=invitation,
        sheet=sheet,
        columns=column or (),
    )
    print(check.as_json(preview, drafts) if as_json else check.as_text(file, preview))
    raise typer.Exit(1 if preview.counts[State.WRONG] else 0)


@app.command()
def move(file: Annotated[Path, typer.Argument(help="The SQLite file of a stopped bot.")]) -> None:
    """Copy a SQLite database, with its open requests, into the empty PostgreSQL at DATABASE_URL."""
    from bot.commands.move import move_database

    print(f"Requests copied: {move_database(file):,}. {file} is now only a backup.")


@app.command()
def backup(file: Annotated[Path, typer.Argument(help="The new file to write.")]) -> None:
    """Copy the SQLite database to a file. The bot may be running."""
    from bot.commands.backup import back_up

    print(back_up(file))


@app.command()
def audit(
    since: Annotated[datetime | None, typer.Option(formats=_DATES, help="The first day, in UTC.")] = None,
    until: Annotated[datetime | None, typer.Option(formats=_DATES, help="The last day, in UTC.")] = None,
    person: Annotated[str | None, typer.Option(help="A login, or the actor's Slack id or full name.")] = None,
    state: Annotated[State | None, typer.Option(metavar="STATE", help=", ".join(State))] = None,
    form: Annotated[Literal["table", "csv", "jsonl"], typer.Option("--format")] = "table",
) -> None:
    """Print the audit trail."""
    from bot.commands.audit import print_trail

    print_trail(form, since=since, until=until, person=person, state=state)


@app.command()
def forget(
    login: Annotated[str, typer.Argument(help="The person's login or e-mail address.")],
    name: Annotated[str, typer.Option(help="Their full name, if retention has erased it already.")] = "",
) -> None:
    """Remove a person's name and addresses from the database, for good. The decisions stay."""
    from bot.commands.forget import forget_person

    forget_person(login, name)
