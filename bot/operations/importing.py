"""A spreadsheet, from upload through preview to a request."""

import asyncio
import secrets
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial

import sqlalchemy as sa
import structlog
from pydantic import TypeAdapter

from bot.domain import wording
from bot.domain.errors import Refused
from bot.domain.request import OPEN, Applicant
from bot.domain.user import Draft
from bot.operations import preview
from bot.operations.preview import Preview, row_numbers
from bot.operations.services import Services
from bot.operations.submit import AlreadySent, admit
from bot.store import changes, queries, records
from bot.store.database import Transaction
from bot.store.jobs import Job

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
        records.save_upload(tx, upload_id, sealed)
        tx.enqueue(Job.PREVIEW, upload_id)

    await services.db.write(record)
    return upload_id


async def stored(services: Services, upload_id: str, *, of: str | None = None) -> Upload:
    def load(connection: sa.Connection) -> Upload:
        if content := services.vault.open(records.upload(connection, upload_id)):
            return _JSON.validate_json(content)
        if queries.submitted_as(connection, upload_id):
            raise AlreadySent
        raise Refused("This preview is no longer stored. Upload the file again.")

    upload = await services.db.read(load)
    if of not in (None, upload.requester):
        raise Refused("This upload is someone else's.")
    return upload


async def examine(services: Services, upload_id: str, upload: Upload, data: bytes) -> Preview:
    rights = await services.rights_to_ask(upload.requester)
    rule = partial(rights.rule, upload.requester)
    # A thread of its own, so that the seconds of reading take no place in a shared pool.
    thread = ThreadPoolExecutor(1, "roster")
    reading = thread.submit(
        preview.read, data, upload.defaults, rights.directory, services.config.rules, rule
    )
    thread.shutdown(wait=False)
    result, _ = await asyncio.wrap_future(reading)
    result = await preview.without_existing(result, services.ispring.clashes)
    result = await services.db.read(_without_requested, result)
    done = replace(upload, preview=result, pasted="")
    sealed = await asyncio.to_thread(lambda: services.vault.seal(_JSON.dump_json(done)))
    await services.db.write(records.save_upload, upload_id, sealed)
    return result


async def confirm(services: Services, actor: str, upload_id: str) -> None:
    """Turn the preview into a request. Rights and open requests are checked again; wrong rows stay wrong."""
    rights = await services.rights_to_ask(actor)
    upload = await stored(services, upload_id, of=actor)
    if not upload.preview or not upload.preview.good:
        raise Refused("No row of this file can be imported. Mend it, and upload it again.")
    applicants = upload.preview.applicants

    def record(tx: Transaction) -> str:
        admit(tx, services.config, actor, upload_id)
        records.forget_upload(tx, upload_id)
        ruled = [
            Applicant.ruled(each.user, rights.rule(actor, each.user), each.row)
            if each.state in OPEN
            else each
            for each in applicants
        ]
        return changes.add_request(
            tx,
            _without_requested(tx.connection, Preview(ruled, [])).applicants,
            submission=upload_id,
            requester=rights.member(actor),
            channel=upload.channel,
            reason=upload.reason,
            source=upload.name,
        )

    log.info("submitted", request=await services.db.write(record), by=actor, rows=len(applicants))


def _without_requested(connection: sa.Connection, result: Preview) -> Preview:
    good = result.good
    claims = queries.claimed(connection, [each.user for each in good])
    if requested := [each for each, claim in zip(good, claims, strict=True) if claim]:
        note = f"Counted as already there, but still in an open request: {row_numbers(requested)}."
        result = replace(result, notes=[*result.notes, note])
    return result.without([field and wording.already_requested(field) for field in claims])
