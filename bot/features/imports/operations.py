"""What a lead does with a spreadsheet: uploads it, corrects how it is read, and confirms its preview."""

import asyncio
import json
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import sqlalchemy as sa
import structlog
from pydantic import TypeAdapter, ValidationError

from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.gate import Verdict
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.errors import Refused
from bot.domain.requests.request import NewItem
from bot.domain.states import OPEN
from bot.features.imports import corrections, preview, row_plans, rows
from bot.features.imports.preview import Preview, row_numbers
from bot.features.imports.row_plans import ImportAbilities
from bot.operations import channel_report, reports
from bot.operations.asking import AlreadySent, Submission, report_faults, rights_to_ask, store
from bot.operations.suggestions import company_domains, last_department
from bot.roster.layout import Layout
from bot.roster.reader import Roster, read_roster
from bot.roster.records import Record
from bot.roster.table import Unreadable
from bot.services import Services
from bot.store import claims, queries, uploads
from bot.store.database import Transaction
from bot.text.normalise import fold

log = structlog.get_logger()

# An uploaded report may refer to private values in earlier requests: see `_restore_withheld`. At most this
# many of those requests are loaded for one file.
_MOST_REPORTS = 10


@dataclass(frozen=True)
class Upload:
    """A file or pasted rows, with what the lead chose beside them and, once they are read, their preview.

    It is stored as encrypted JSON until it is confirmed or a day old, so that any replica can take the next
    step. No attribute may be renamed.
    """

    requester: str
    channel: str | None
    reason: str
    name: str
    # The values for empty cells.
    defaults: Draft
    file_url: str = ""
    pasted: str = ""
    preview: Preview | None = None
    # Which column became which field. It is kept even if the file was refused, so that it can be corrected.
    layout: Layout | None = None


_JSON = TypeAdapter(Upload)


async def receive(services: Services, upload: Upload) -> str:
    """Store the upload and return its id. A job reads it and shows the preview."""
    return await services.db.write(_add, services, upload)


async def correct(
    services: Services, actor: str, upload_id: str, keys: Mapping[int, str], sheet: int | None
) -> tuple[str, Upload]:
    """Remember the lead's choice of columns and sheet, and have the file read again. Return the new id too.

    The file becomes a new upload, so that the old preview can no longer be confirmed.
    """
    await rights_to_ask(services, actor)
    upload = await stored(services, upload_id, of=actor)
    layout = upload.layout or Layout()

    def record(tx: Transaction) -> str:
        uploads.forget(tx, upload_id)
        corrections.remember(tx, actor, layout, keys, layout.sheet if sheet is None else layout.sheets[sheet])
        return _add(tx, services, replace(upload, preview=None, layout=None))

    return await services.db.write(record), upload


def _add(tx: Transaction, services: Services, upload: Upload) -> str:
    upload_id = secrets.token_hex(12)
    Submission(upload_id, upload.requester, upload.channel, upload.reason).admit(tx, services.config)
    uploads.add(tx, upload_id, upload.requester, uploads.seal(services.vault, _JSON.dump_json(upload)))
    return upload_id


async def stored(services: Services, upload_id: str, *, of: str | None = None) -> Upload:
    """Return a stored upload. Raises Refused if it is gone, or if `of` is given and is not its requester."""

    def load(connection: sa.Connection) -> Upload:
        if content := uploads.content(connection, services.vault, upload_id):
            return _parse(content)
        if queries.submitted_as(connection, upload_id):
            raise AlreadySent
        raise Refused("This preview is no longer stored. Upload the file again.")

    upload = await services.db.read(load)
    if of not in (None, upload.requester):
        raise Refused("This upload is someone else's.")
    return upload


async def examine(services: Services, upload_id: str, upload: Upload, data: bytes) -> Preview:
    """Read the file's bytes, check every row, and store and return the preview. May raise Unreadable."""
    rights = await rights_to_ask(services, upload.requester)
    verdicts: set[Verdict] = set()

    def judge(creation: Creation) -> Verdict:
        verdict = gate.judge(creation, upload.requester, (), rights)
        verdicts.add(verdict)
        return verdict

    try:
        roster, defaults = await _roster(services, upload, rights, data)
    except Unreadable as error:
        await _save(services, upload_id, replace(upload, layout=error.layout))
        raise
    abilities = ImportAbilities.of(upload.requester, rights, has_rest=services.rules.has_rest)
    if abilities.needs_courses(roster, defaults):
        await services.directory.refresh_courses(within=30, if_older_than=60)
        abilities = replace(abilities, courses_trouble=services.directory.courses_trouble)
        rights = await rights_to_ask(services, upload.requester)
    domains = await company_domains(services, rights, upload.requester)
    result, _ = await asyncio.to_thread(
        preview.of_roster, roster, defaults, rights.directory, services.rules, judge, abilities, domains
    )
    await report_faults(services, verdicts)
    result = await preview.mark_existing(
        result, services.ispring.clashes, partial(rights.may_reach, upload.requester)
    )
    result = await services.db.read(_mark_requested, result)
    await _save(services, upload_id, replace(upload, preview=result, layout=result.layout))
    return result


async def _roster(services: Services, upload: Upload, rights: Rights, data: bytes) -> tuple[Roster, Draft]:
    """Return the file's rows, and the defaults for their empty cells."""
    defaults, today = upload.defaults, services.rules.today
    chosen = await services.db.read(corrections.of, upload.requester)
    roster = await asyncio.to_thread(
        read_roster, data, rights.directory, chosen, today, has_department=bool(defaults.department)
    )
    await services.db.read(_restore_withheld, roster.records, upload.requester)
    if (
        roster.is_bare
        and not defaults.department
        and (last := await last_department(services, rights, upload.requester))
    ):
        roster.notes.append("No department was given, so the one that you last asked for is used.")
        defaults = replace(defaults, department=last)
    return roster, defaults


def _restore_withheld(connection: sa.Connection, records: list[Record], requester: str) -> None:
    """Put the private values back into the records of a report that has been uploaded again.

    A report in a channel has a reference to a request and row in place of each private value. A reference is
    followed only if that request is the lead's own. The record must also still have the same login, e-mail
    or name, since the lead may have copied the row for another person.
    """
    named = {request_id for record in records for request_id, _ in record.withheld.values()}
    own = (each for each in sorted(named)[:_MOST_REPORTS] if queries.requester(connection, each) == requester)
    earlier = {
        (each, item.row): item.change
        for each in own
        for item in queries.items_of(connection, each)
        if not item.is_follow_up
    }
    for record in records:
        if "status" in record.problems and channel_report.was_hidden_as_shifted(record.withheld):
            # The report hid this row's values because they may be in the wrong columns, and the row is still
            # wrong. Mark it the same way, so that the next report hides them too.
            record.has_stray_value = True
        name = f"{record.text('first_name')} {record.text('last_name')}"
        known_as = set(map(fold, (record.text("login"), record.text("email"), name))) - {""}
        for key, place in list(record.withheld.items()):
            change = earlier.get(place)
            if (
                change
                and not known_as.isdisjoint(map(fold, (change.login, change.email, change.name)))
                and (value := reports.value_of(change, key))
            ):
                record.cells[key] = [value]
                del record.withheld[key]


async def _save(services: Services, upload_id: str, upload: Upload) -> None:
    sealed = await asyncio.to_thread(lambda: uploads.seal(services.vault, _JSON.dump_json(upload)))
    await services.db.write(uploads.set_values, upload_id, sealed=sealed)


async def confirm(services: Services, actor: str, upload_id: str) -> None:
    """Turn the preview into a request. Rights and open requests are checked again; wrong rows stay wrong."""
    rights = await rights_to_ask(services, actor)
    upload = await stored(services, upload_id, of=actor)
    if not upload.preview or not upload.preview.good:
        raise Refused("No row of this file can be imported. Mend it, and upload it again.")
    previewed, today, verdicts = upload.preview.items, services.rules.today, set[Verdict]()

    def judged_again(item: NewItem[Creation]) -> NewItem[Creation]:
        if item.state in OPEN:
            verdict = gate.judge(item.change, actor, (), rights)
            verdicts.add(verdict)
            item = rows.item_for_verdict(item.change, verdict, item.row)
        return row_plans.as_of(today, item)

    judged = await asyncio.to_thread(lambda: list(map(judged_again, previewed)))

    def record(tx: Transaction) -> str:
        uploads.forget(tx, upload_id)
        submission = Submission(upload_id, actor, upload.channel, upload.reason)
        submission.admit(tx, services.config)
        new = _mark_requested(tx.connection, Preview(judged, [])).items
        return store(tx, submission, new, rights, source=upload.name)

    await report_faults(services, verdicts)
    log.info("submitted", request=await services.db.write(record), by=actor, rows=len(judged))


async def mark_shown(services: Services, upload_id: str) -> None:
    """Record that the preview's job is done, so that it is not started again."""
    await services.db.write(uploads.set_values, upload_id, owed=False)


def _parse(content: bytes) -> Upload:
    try:
        return _JSON.validate_json(content)
    except ValidationError:
        # Release 0.1.0 called a preview's items "applicants", and an item's change "user".
        values = json.loads(content)
        values["preview"]["items"] = [
            {**each, "change": each["user"]} for each in values["preview"]["applicants"]
        ]
        return _JSON.validate_python(values)


def _mark_requested(connection: sa.Connection, result: Preview) -> Preview:
    """Return the preview with each row whose person is in an open request marked as already there."""
    good = result.good
    held = claims.taken(connection, [each.change for each in good])
    if requested := [each for each, claim in zip(good, held, strict=True) if claim]:
        note = f"Counted as already there, but still in an open request: {row_numbers(requested)}."
        result = replace(result, notes=[*result.notes, note])
    return result.mark_already_there([wording.already_requested(field) if field else None for field in held])
