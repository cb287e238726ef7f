"""`ispring-bot check`: an import's preview, in the terminal."""

import asyncio
import json
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from bot.config import Config
from bot.domain.account import Account
from bot.domain.creation import Creation, in_the_way
from bot.domain.directory import Directory, OfflineDirectory
from bot.domain.draft import Draft
from bot.domain.errors import SetupError
from bot.domain.gate import Allowed, NeedsApproval, Verdict
from bot.domain.request import NewItem
from bot.domain.states import State
from bot.domain.text import counted, printable, quoted, tidy
from bot.ispring import Client, ISpringError
from bot.operations import preview
from bot.operations.preview import Preview
from bot.roster.table import MAX_BYTES, Unreadable
from bot.services.connect import ispring_client
from bot.settings import ISpringSettings, StorageSettings

_OFFLINE = "Offline: departments, roles, groups, profile fields and existing accounts were not checked."


def read(
    file: Path, *, offline: bool, department: str, preset: str, invitation: str | None
) -> tuple[Preview, list[Draft]]:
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
    try:
        if not offline:
            return asyncio.run(_with_ispring(data, defaults, config))
        result, drafts = _preview(data, defaults, OfflineDirectory(), config)
        return replace(result, notes=[*result.notes, _OFFLINE]), drafts
    except Unreadable as error:
        raise SetupError(f"{file}: {error}") from None


async def _with_ispring(data: bytes, defaults: Draft, config: Config) -> tuple[Preview, list[Draft]]:
    try:
        settings = ISpringSettings.load()
    except SetupError as error:
        raise SetupError(f"{error} Or add --offline.") from None
    if config.directory and not config.ispring.rest:
        return _preview(data, defaults, config.directory.read(), config)
    async with ispring_client(settings, config) as client:
        try:
            directory = await client.directory()
        except ISpringError as error:
            raise SetupError(
                f"iSpring cannot be read: {error}. Run `ispring-bot doctor`, or add --offline."
            ) from None
        result, drafts = _preview(data, defaults, directory, config)
        return await preview.without_existing(result, partial(_clashes, client)), drafts


async def _clashes(client: Client, creations: Sequence[Creation]) -> list[Account | None]:
    logins, emails = [creation.login for creation in creations], [creation.email for creation in creations]
    return in_the_way(creations, await client.find_users(logins=logins, emails=emails))


def _preview(
    data: bytes, defaults: Draft, directory: Directory, config: Config
) -> tuple[Preview, list[Draft]]:
    def judge(creation: Creation) -> Verdict:
        """No requester is known here, so their departments are not checked."""
        if config.policy.needs_approval(creation.access):
            return NeedsApproval("", (), total=1, is_possible=True)
        return Allowed("", (), config.policy.digest)

    return preview.read(data, defaults, directory, config.rules, judge)


def as_text(file: Path, result: Preview) -> str:
    counts = result.counts
    tally = ", ".join(f"{counts[state]:,} {words}" for state, words in preview.WORDS.items())
    lines = [f"{counted(len(result.items), 'row')} in {file.name}: {tally}", *result.notes]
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
    return json.dumps({"rows": rows, "notes": result.notes}, indent=2)


def _row(item: NewItem, draft: Draft) -> dict[str, object]:
    """Names stand as the file has them, so that they are the same with and without --offline."""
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
    }
    errors = item.detail.splitlines() if item.state is State.WRONG else []
    return {
        "row": item.row,
        "outcome": preview.WORDS[item.state],
        "values": values,
        "errors": errors,
    }
