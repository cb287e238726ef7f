"""What the bot does when a button is pressed or a modal is submitted in an import."""

import asyncio
from dataclasses import replace

from bot.domain.changes.validation import MAX_REASON, text_problem
from bot.domain.errors import Invalid
from bot.domain.requests.request import PASTED
from bot.features.imports import correction_views, files, operations, views
from bot.operations.asking import rights_to_ask, usable_plan_keys
from bot.roster.layout import IGNORED, Layout, labels
from bot.roster.table import MAX_BYTES, too_large
from bot.slack.api import Json
from bot.slack.listeners import suggestions
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import ChannelMetadata
from bot.slack.outbound import direct
from bot.slack.views import blocks
from bot.text.normalise import harmless, shorten, tidy_lines


async def open_upload(interaction: Interaction) -> None:
    await rights_to_ask(interaction.services, interaction.user)
    await interaction.open(
        views.upload(
            interaction.services.config, interaction.seal(ChannelMetadata(channel=interaction.channel))
        )
    )


async def send_template(click: Interaction) -> None:
    rights = await rights_to_ask(click.services, click.user)
    words = "A template with this account's fields; * marks a required one. Put ; between several names."
    usable = usable_plan_keys(click.user, rights, has_rest=click.services.rules.has_rest)
    content = files.template(rights.directory, usable)
    click.afterwards(direct.send_file(click.app.api, click.user, words, "template.csv", content))
    await click.say_here("The template is on its way to you by direct message.")


async def submit_upload(submission: Interaction) -> Json:
    """Store the upload, and show a modal that the preview's job will fill."""
    services, config = submission.services, submission.services.config
    await rights_to_ask(services, submission.user)
    file = (submission.inputs.get("file", {}).get("files") or [{}])[0]
    pasted, reason = submission.typed("rows"), submission.typed("reason")
    if bool(file) == bool(pasted.strip()):  # Both were given, or neither.
        raise Invalid(
            {"rows": "Give a file or paste rows, not both." if file else "Choose a file, or paste rows here."}
        )
    if file.get("size", 0) > MAX_BYTES:
        raise Invalid({"file": str(too_large())})
    if problem := text_problem(reason, MAX_REASON):
        raise Invalid({"reason": problem})
    defaults = config.draft(config.preset(submission.typed("preset")), submission.typed("sign_in"))
    upload = operations.Upload(
        requester=submission.user,
        channel=submission.unseal(ChannelMetadata).channel,
        reason=tidy_lines(reason),
        name=harmless(shorten(file.get("name") or PASTED, 100)),
        defaults=replace(defaults, department=submission.typed("department") or defaults.department),
        file_url=file.get("url_private_download") or file.get("url_private") or "",
        pasted=pasted,
    )
    # The modal is pushed on top of the form, so that Back returns to the form as it was filled in.
    return {
        "response_action": "push",
        "view": views.reading(await operations.receive(services, upload), upload.name),
    }


async def send_preview(click: Interaction) -> None:
    async def send() -> None:
        upload = await operations.stored(click.services, click.value, of=click.user)
        await click.say_here("Every row is on its way to you by direct message.")
        items, directory = upload.preview.items if upload.preview else [], click.services.directory.known
        content = await asyncio.to_thread(files.preview_report, items, directory)
        words = f"Every row of {upload.name}, as it was read. Nobody has been created."
        await direct.send_file(click.app.api, click.user, words, "preview.csv", content)

    click.afterwards(send())


async def open_corrections(click: Interaction) -> None:
    upload = await operations.stored(click.services, click.value, of=click.user)
    view = correction_views.chooser(click.value, upload.layout or Layout(), click.services.directory.known)
    await click.update(view)


async def correct(submission: Interaction) -> Json:
    """Have the file read again with the columns and the sheet that the lead chose."""
    by_value = {blocks.option_value(key): key for key in labels(submission.services.directory.known)}
    keys = {
        int(block.removeprefix(correction_views.COLUMN)): by_value.get(submission.typed(block), IGNORED)
        for block in submission.input_blocks
        if block.startswith(correction_views.COLUMN)
    }
    sheet = int(submission.typed("sheet")) if submission.typed("sheet") else None
    earlier = submission.view.get("private_metadata", "")
    upload_id, upload = await operations.correct(submission.services, submission.user, earlier, keys, sheet)
    return {"response_action": "update", "view": views.reading(upload_id, upload.name)}


async def confirm(submission: Interaction) -> Json:
    """Turn the preview into a request. If that takes too long for the ack, say so and let it go on."""
    upload_id = submission.view.get("private_metadata", "")
    confirming = await submission.try_before_the_ack(
        operations.confirm(submission.services, submission.user, upload_id)
    )
    if confirming.done():
        return {"response_action": "clear"}
    submission.afterwards(confirming)
    return {"response_action": "update", "view": views.recording()}


async def suggest_corrections(search: Interaction) -> Json:
    """Offer the fields that a column may stand for. The modal's other menus are the form's."""
    if not search.body["block_id"].startswith(correction_views.COLUMN):
        return await suggestions.suggest(search)
    rights = await rights_to_ask(search.services, search.user)
    fields = correction_views.fields(rights.directory, search.searched_for)
    return {"options": [blocks.option(each) for each in fields]}
