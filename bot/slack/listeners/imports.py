"""The import's modals."""

import asyncio
from dataclasses import replace

from bot.domain.errors import Invalid
from bot.domain.text import printable, shorten, tidy_lines
from bot.domain.validation import MAX_REASON, text_problem
from bot.operations import importing, reports
from bot.operations.asking import rights_to_ask
from bot.roster.table import MAX_BYTES, too_large
from bot.slack.api import Json
from bot.slack.listeners.form import seal, unseal
from bot.slack.listeners.interaction import Interaction
from bot.slack.outbound import direct
from bot.slack.views import imports


async def open_upload(interaction: Interaction) -> None:
    await rights_to_ask(interaction.services, interaction.user)
    await interaction.open(
        imports.upload(interaction.services.config, seal(interaction, channel=interaction.channel))
    )


async def send_template(click: Interaction) -> None:
    rights = await rights_to_ask(click.services, click.user)
    words = "A template with this account's fields; * marks a required one. Put ; between roles or groups."
    click.afterwards(
        direct.send_file(click.app.api, click.user, words, "template.csv", reports.template(rights.directory))
    )


async def submit_upload(submission: Interaction) -> Json:
    services, config = submission.services, submission.services.config
    await rights_to_ask(services, submission.user)
    file = (submission.inputs.get("file", {}).get("files") or [{}])[0]
    pasted, reason = submission.typed("rows"), submission.typed("reason")
    if bool(file) == bool(pasted.strip()):
        raise Invalid(
            {"rows": "Give a file or paste rows, not both." if file else "Choose a file, or paste rows here."}
        )
    if file.get("size", 0) > MAX_BYTES:
        raise Invalid({"file": str(too_large())})
    if problem := text_problem(reason, MAX_REASON):
        raise Invalid({"reason": problem})
    defaults = config.draft(config.preset(submission.typed("preset")), submission.typed("sign_in"))
    upload = importing.Upload(
        requester=submission.user,
        channel=unseal(submission).get("channel"),
        reason=tidy_lines(reason),
        name=printable(shorten(file.get("name") or "pasted rows", 100)),
        defaults=replace(defaults, department=submission.typed("department") or defaults.department),
        file_url=file.get("url_private_download") or file.get("url_private") or "",
        pasted=pasted,
    )
    # Pushed, so that Back returns to the form as it was filled in.
    return {
        "response_action": "push",
        "view": imports.reading(await importing.receive(services, upload), upload.name),
    }


async def send_preview(click: Interaction) -> None:
    async def send() -> None:
        upload = await importing.stored(click.services, click.value, of=click.user)
        content = await asyncio.to_thread(
            reports.preview_report, upload.preview.items if upload.preview else []
        )
        words = f"Every row of {upload.name}, as it was read. Nobody has been created."
        await direct.send_file(click.app.api, click.user, words, "preview.csv", content)

    click.afterwards(send())


async def confirm(submission: Interaction) -> Json:
    await importing.confirm(submission.services, submission.user, submission.view.get("private_metadata", ""))
    return {"response_action": "clear"}
