"""The job that reads an uploaded file and shows the preview in the lead's modal."""

import asyncio
import secrets

import structlog

from bot.domain.errors import Refused
from bot.features.imports import correction_views, operations, views
from bot.features.imports.operations import Upload
from bot.roster.table import MAX_BYTES, Unreadable
from bot.services import Services
from bot.slack.api import Json, SlackApi, patiently
from bot.slack.errors import SlackError, SlackForbids, SlackGone, SlackUnavailable
from bot.slack.views import notices

log = structlog.get_logger()


class Previews:
    """The job's handler. It replaces the modal that says "Reading" with the preview, or with an error."""

    def __init__(self, services: Services, api: SlackApi) -> None:
        self._services, self._api = services, api
        # Files are read one at a time, since a long one takes much memory.
        self._one_at_a_time = asyncio.Lock()

    async def run(self, upload_id: str) -> None:
        try:
            upload = await operations.stored(self._services, upload_id)
        except Refused:
            pass  # It has been confirmed, corrected or erased since, so there is nothing to show.
        else:
            if refusal := await self._show(upload_id, await self._view(upload_id, upload)):
                await self._show(upload_id, views.unreadable(notices.for_the_operator(refusal)))
        await operations.mark_shown(self._services, upload_id)

    async def _view(self, upload_id: str, upload: Upload) -> Json:
        try:
            view = await self._examine(upload_id, upload)
        except Unreadable as error:
            directory = self._services.directory.known
            columns = [correction_views.summary(upload_id, error.layout, directory)] if error.layout else []
            view = views.unreadable(str(error), *columns)
        except Refused as error:
            view = views.unreadable(str(error))
        except SlackError as error:
            view = views.unreadable(_why_no_file(error))
        except Exception:
            reference = secrets.token_hex(4)
            log.exception("the preview failed", reference=reference)
            view = views.unreadable(notices.unexpected(reference))
        return view

    async def _examine(self, upload_id: str, upload: Upload) -> Json:
        # A preview is stored already if an earlier run of this job stopped before it was shown.
        preview = upload.preview
        if preview is None:
            async with self._one_at_a_time:
                data = await self._download(upload.file_url) if upload.file_url else upload.pasted.encode()
                preview = await operations.examine(self._services, upload_id, upload, data)
        return views.preview(upload_id, upload, preview, self._services.directory.known)

    async def _download(self, url: str) -> bytes:
        try:
            return await self._api.download(url, MAX_BYTES)
        except SlackUnavailable:
            await asyncio.sleep(1)
            return await self._api.download(url, MAX_BYTES)

    async def _show(self, upload_id: str, view: Json) -> str | None:
        """Put the view into the upload's modal. Return why Slack refused it, if it did."""
        # The modal is found by its external id, which Slack knows only once it has applied the ack that opens
        # it. So try again for a few seconds. Since the update cannot come before the ack, the ack's "Reading"
        # can never overwrite the preview.
        for pause in (0.05, 0.1, 0.25, 0.5, 1, 2):
            try:
                await patiently(lambda: self._api.call("views.update", external_id=upload_id, view=view))
                break
            except SlackGone:
                await asyncio.sleep(pause)
            except SlackError as error:
                log.error("Slack refused the preview", cause=str(error))
                return f"Slack refuses the preview ({error.code})."
        return None


def _why_no_file(error: SlackError) -> str:
    match error:
        case SlackForbids(code="missing_scope" | "token_revoked" | "invalid_auth"):
            return notices.for_the_operator(error.advice)
        case SlackForbids():
            advice = "Paste the rows instead, and ask whoever runs the bot to run `ispring-bot doctor`."
        case SlackGone():
            advice = "It has been deleted: attach it again."
        case _:
            advice = "Try again, or paste the rows."
    return f"Slack would not hand over the file ({error.code}). {advice}"
