"""A spreadsheet, from upload through preview to a request."""

import asyncio
import json
import secrets
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import sqlalchemy as sa
import structlog
from pydantic import TypeAdapter

from bot.domain import gate, wording
from bot.domain.creation import Creation
from bot.domain.draft import Draft
from bot.domain.errors import Refused
from bot.domain.gate import Verdict
from bot.domain.request import NewItem
from bot.domain.states import OPEN
from bot.operations import preview
from bot.operations.asking import AlreadySent, admit, report_faults, rights_to_ask
from bot.operations.preview import Preview, row_numbers
from bot.services import Services
from bot.store import items, queries, requests, uploads
from bot.store.database import Transaction

log = structlog.get_logger()


@dataclass(frozen=True)
class Upload:
    """Stored, encrypted, until it is confirmed or a day old, so that any replica can take the next step."""

    requester: str
    channel: str | None
    reason: str
    name: str
    defaults: Draft
    file_url: str = ""
    pasted: str = ""
    preview: Preview | None = None


_JSON = TypeAdapter(Upload)


async def receive(services: Services, upload: Upload) -> str:
    """Keep the upload, and leave the reading to a job."""
    upload_id, sealed = secrets.token_hex(12), services.vault.seal(_JSON.dump_json(upload))

    def record(tx: Transaction) -> None:
        admit(tx, services.config, upload.requester, upload_id)
        uploads.add(tx, upload_id, upload.requester, sealed)

    await services.db.write(record)
    return upload_id


async def stored(services: Services, upload_id: str, *, of: str | None = None) -> Upload:
    def load(connection: sa.Connection) -> Upload:
        if content := services.vault.open(uploads.content(connection, upload_id)):
            return _read(content)
        if queries.submitted_as(connection, upload_id):
            raise AlreadySent
        raise Refused("This preview is no longer stored. Upload the file again.")

    upload = await services.db.read(load)
    if of not in (None, upload.requester):
        raise Refused("This upload is someone else's.")
    return upload


async def examine(services: Services, upload_id: str, upload: Upload, data: bytes) -> Preview:
    rights = await rights_to_ask(services, upload.requester)
    verdicts: set[Verdict] = set()

    def judge(creation: Creation) -> Verdict:
        verdicts.add(verdict := gate.judge(creation, upload.requester, (), rights))
        return verdict

    # A thread of its own, so that the seconds of reading take no place in a shared pool.
    thread = ThreadPoolExecutor(1, "roster")
    reading = thread.submit(
        preview.read, data, upload.defaults, rights.directory, services.config.rules, judge
    )
    thread.shutdown(wait=False)
    result, _ = await asyncio.wrap_future(reading)
    await report_faults(services, verdicts)
    result = await preview.without_existing(result, services.ispring.clashes)
    result = await services.db.read(_without_requested, result)
    done = replace(upload, preview=result, pasted="")
    sealed = await asyncio.to_thread(lambda: services.vault.seal(_JSON.dump_json(done)))
    await services.db.write(uploads.set_values, upload_id, sealed=sealed)
    return result


async def confirm(services: Services, actor: str, upload_id: str) -> None:
    """Turn the preview into a request. Rights and open requests are checked again; wrong rows stay wrong."""
    rights = await rights_to_ask(services, actor)
    upload = await stored(services, upload_id, of=actor)
    if not upload.preview or not upload.preview.good:
        raise Refused("No row of this file can be imported. Mend it, and upload it again.")
    verdicts = {each.row: gate.judge(each.change, actor, (), rights) for each in upload.preview.good}
    judged = [
        NewItem.judged(each.change, verdicts[each.row], each.row) if each.state in OPEN else each
        for each in upload.preview.items
    ]

    def record(tx: Transaction) -> str:
        uploads.forget(tx, upload_id)
        admit(tx, services.config, actor, upload_id)
        request_id = requests.add(
            tx,
            submission=upload_id,
            requester=actor,
            channel=upload.channel,
            reason=upload.reason,
            source=upload.name,
        )
        new = _without_requested(tx.connection, Preview(judged, [])).items
        items.add(tx, request_id, new, rights.member(actor), upload.reason, None)
        return request_id

    await report_faults(services, verdicts.values())
    log.info("submitted", request=await services.db.write(record), by=actor, rows=len(judged))


async def mark_shown(services: Services, upload_id: str) -> None:
    await services.db.write(uploads.set_values, upload_id, owed=False)


def _read(content: bytes) -> Upload:
    if b'"preview":{"applicants":' not in content:
        return _JSON.validate_json(content)
    # As format 1 stored it.
    values = json.loads(content)
    values["preview"]["items"] = [
        {**each, "change": each["user"]} for each in values["preview"]["applicants"]
    ]
    return _JSON.validate_python(values)


def _without_requested(connection: sa.Connection, result: Preview) -> Preview:
    good = result.good
    claims = queries.claimed(connection, [each.change for each in good])
    if requested := [each for each, claim in zip(good, claims, strict=True) if claim]:
        note = f"Counted as already there, but still in an open request: {row_numbers(requested)}."
        result = replace(result, notes=[*result.notes, note])
    return result.without([field and wording.already_requested(field) for field in claims])
