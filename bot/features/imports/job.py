"""The job that reads an uploaded file and shows the preview in the lead's modal."""

import asyncio
import secrets

import structlog

from bot.domain.errors import Refused
from bot.features.imports import correction_views, views
from bot.features.imports import upload as importing
from bot.features.imports.upload import Upload
from bot.roster.table import MAX_BYTES, Unreadable
from bot.services import Services
from bot.slack.api import Json, SlackApi, patiently
from bot.slack.errors import SlackError, SlackForbids, SlackGone, SlackUnavailable
from bot.slack.views import notices

log = structlog.get_logger()


class Previews:
    def __init__(self, services: Services, api: SlackApi) -> None:
        self._services, self._api = services, api
        # Memory, not speed, is what reading two files at once would cost.
        self._one_at_a_time = asyncio.Lock()

    async def run(self, upload_id: str) -> None:
        try:
            upload = await importing.stored(self._services, upload_id)
        except Refused:
            pass
        else:
            if refusal := await self._show(upload_id, await self._view(upload_id, upload)):
                await self._show(upload_id, views.unreadable(notices.for_the_operator(refusal)))
        await importing.mark_shown(self._services, upload_id)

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
        preview = upload.preview
        if preview is None:
            async with self._one_at_a_time:
                data = await self._download(upload.file_url) if upload.file_url else upload.pasted.encode()
                preview = await importing.examine(self._services, upload_id, upload, data)
        return views.preview(upload_id, upload, preview, self._services.directory.known)

    async def _download(self, url: str) -> bytes:
        try:
            return await self._api.download(url, MAX_BYTES)
        except SlackUnavailable:
            await asyncio.sleep(1)
            return await self._api.download(url, MAX_BYTES)

    async def _show(self, upload_id: str, view: Json) -> str | None:
        """Returns why Slack refused it, if it did."""
        # Slack knows the external id only once it has applied our ack, so the ack cannot overwrite this.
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
