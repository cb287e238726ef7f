"""`ispring-bot check`: an import's preview, in the terminal."""

import asyncio
import json
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from bot.config.model import Config
from bot.config.settings import ISpringSettings, StorageSettings
from bot.domain.account import Account
from bot.domain.approval.gate import Allowed, NeedsApproval, Verdict
from bot.domain.changes.creation import Creation, in_the_way
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules
from bot.domain.directory import Directory, OfflineDirectory
from bot.domain.errors import SetupError
from bot.domain.plan import Plan
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.features.imports import preview
from bot.features.imports.preview import Preview
from bot.features.imports.row_plans import ImportAbilities
from bot.roster.layout import IGNORED, Corrections, key_named, labels
from bot.roster.reader import Roster, read_roster
from bot.roster.table import MAX_BYTES, Unreadable
from bot.text.normalise import counted, printable, quoted, tidy

if TYPE_CHECKING:
    from bot.ispring import Client

_OPTIONS = ' (To correct the reading: --column "HEADING=email", --sheet NAME.)'
_OFFLINE = (
    "Offline: departments, roles, groups, courses, profile fields and existing accounts were not checked."
)


@dataclass(frozen=True)
class _Input:
    """The file to check, with the options and the configuration that say how to read it."""

    data: bytes
    defaults: Draft
    config: Config
    sheet: str
    columns: Sequence[str]
    rules: Rules

    @property
    def abilities(self) -> ImportAbilities:
        """What the import may do. No requester is known here, so nothing is left out for want of a right."""
        return ImportAbilities.of_the_bot(has_rest=self.rules.has_rest)

    def roster(self, directory: Directory) -> Roster:
        corrections = Corrections(self.sheet, dict(_column(each, directory) for each in self.columns))
        has_department = bool(self.defaults.department)
        return read_roster(self.data, directory, corrections, self.rules.today, has_department=has_department)


def read(
    file: Path,
    *,
    offline: bool,
    department: str,
    preset: str,
    invitation: str | None,
    sheet: str = "",
    columns: Sequence[str] = (),
) -> tuple[Preview, list[Draft]]:
    """Return a file's preview, and the unchecked values of each row. Raises SetupError if it is unusable."""
    config = Config.load_if_there(StorageSettings.load().bot_config)
    if preset and not config.preset(preset):
        raise SetupError(f"bot.toml has no preset {quoted(preset)}.")
    defaults = config.draft(config.preset(preset), invitation or "")
    defaults = replace(defaults, department=department or defaults.department)
    try:
        with file.open("rb") as opened:
            data = opened.read(MAX_BYTES + 1)
    except OSError as error:
        raise SetupError(f"{file} cannot be read: {error.strerror}.") from None
    given = _Input(data, defaults, config, sheet, columns, config.rules(time.time()))
    try:
        if not offline:
            return asyncio.run(_with_ispring(given))
        result, drafts = _preview(given, OfflineDirectory())
        return replace(result, notes=[*result.notes, _OFFLINE]), drafts
    except Unreadable as error:
        raise SetupError(f"{file}: {error}{_OPTIONS if error.layout else ''}") from None


async def _with_ispring(given: _Input) -> tuple[Preview, list[Draft]]:
    """Preview the file against iSpring's directory, courses and existing accounts."""
    # Imported here because they take over a second to load, and --offline needs neither.
    from bot.ispring import ISpringError
    from bot.services.connect import ispring_client

    config = given.config
    try:
        settings = ISpringSettings.load()
    except SetupError as error:
        raise SetupError(f"{error} Or add --offline.") from None
    if config.directory and not config.ispring.rest:
        return _preview(given, config.directory.read())
    async with ispring_client(settings, config) as client:
        try:
            directory = await client.directory()
        except ISpringError as error:
            raise SetupError(
                f"iSpring cannot be read: {error}. Run `ispring-bot doctor`, or add --offline."
            ) from None
        roster, abilities = given.roster(directory), given.abilities
        if abilities.needs_courses(roster, given.defaults):
            try:
                directory = replace(directory, all_courses=tuple(await client.courses()))
            except ISpringError as error:
                abilities = replace(abilities, courses_trouble=str(error))
        result, drafts = _checked(given, roster, directory, abilities)
        return await preview.mark_existing(result, partial(_clashes, client)), drafts


async def _clashes(client: "Client", creations: Sequence[Creation]) -> list[Account | None]:
    """Return for each new account the existing one that has its login or e-mail, or None."""
    logins, emails = [creation.login for creation in creations], [creation.email for creation in creations]
    return in_the_way(creations, await client.find_users(logins=logins, emails=emails))


def _preview(given: _Input, directory: Directory) -> tuple[Preview, list[Draft]]:
    return _checked(given, given.roster(directory), directory, given.abilities)


def _checked(
    given: _Input, roster: Roster, directory: Directory, abilities: ImportAbilities
) -> tuple[Preview, list[Draft]]:
    config = given.config

    def judge(creation: Creation) -> Verdict:
        """Say whether a row needs approval. No requester is known, so their departments are not checked."""
        if config.policy.needs_approval(creation.access):
            return NeedsApproval("", (), total=1, is_possible=True)
        return Allowed("", (), config.policy.digest)

    return preview.of_roster(roster, given.defaults, directory, given.rules, judge, abilities)


def _column(option: str, directory: Directory) -> tuple[str, str]:
    """Return the heading and the key that one `--column HEADING=FIELD` names."""
    heading, is_pair, name = option.rpartition("=")
    if not is_pair or not (key := key_named(name, directory)):
        known = ", ".join(each.removeprefix("field:") for each in labels(directory))
        raise SetupError(f"--column {quoted(option)} must be HEADING=FIELD, where FIELD is one of: {known}.")
    return heading, key


def as_text(file: Path, result: Preview) -> str:
    counts = result.counts
    tally = ", ".join(f"{counts[state]:,} {words}" for state, words in preview.WORDS.items())
    read = (
        f"{each.heading} → {each.key.removeprefix('field:')}"
        for each in result.layout.columns
        if each.key not in (IGNORED, "password")
    )
    lines = [
        f"{counted(len(result.items), 'row')} in {file.name}: {tally}",
        f"Columns: {', '.join(read)}",
        *result.notes,
        *result.about_later_starts(),
    ]
    if result.good:
        lines += ["", "The first people, as read:", *(f"  {sample}" for sample in result.samples())]
    for state, words in preview.WORDS.items():
        if rows := result.rows(state):
            lines += ["", f"{words.capitalize()}: {preview.row_numbers(rows)}"]
        if state is State.WRONG:
            lines += [f"  Row {each.row}: {error}" for each in rows for error in each.detail.splitlines()]
    return "\n".join(map(printable, lines))


def as_json(result: Preview, drafts: list[Draft]) -> str:
    rows = [_row(each, draft) for each, draft in zip(result.items, drafts, strict=True)]
    columns = [
        {"heading": each.heading, "field": each.key.removeprefix("field:")} for each in result.layout.columns
    ]
    return json.dumps(
        {"rows": rows, "notes": result.notes, "columns": columns, "sheet": result.layout.sheet}, indent=2
    )


def _row(item: NewItem[Creation], draft: Draft) -> dict[str, object]:
    """Return one row of the JSON output.

    Departments, roles and groups stand as the file has them, so they are the same with and without --offline.
    """
    creation = item.change
    values = {
        **dict.fromkeys(("first_name", "last_name", "phone"), ""),
        **creation.fields,
        "email": creation.email,
        "login": creation.login,
        "department": tidy(draft.department),
        "roles": draft.roles,
        "groups": draft.groups,
        "managed_departments": draft.managed_departments,
        **_plan_values(creation.plan, draft),
    }
    errors = item.detail.splitlines() if item.state is State.WRONG else []
    return {
        "row": item.row,
        "outcome": preview.WORDS[item.state],
        "values": values,
        "errors": errors,
    }


def _plan_values(plan: Plan, draft: Draft) -> dict[str, object]:
    """Return the courses and dates that a row gives. A date that cannot be read stands as the file has it."""
    days = {key: day or tidy(getattr(draft, key)) for key, day in plan.typed_days.items()}
    values = {"courses": draft.courses, "due_days": plan.due_days, **days}
    return {key: value for key, value in values.items() if value}
