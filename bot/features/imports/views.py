"""The modals of an import: upload, reading, preview."""

from collections.abc import Iterator, Sequence

from bot.config.model import Config
from bot.domain.changes.creation import Creation
from bot.domain.directory import Directory, Named
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.features.imports import correction_views
from bot.features.imports.operations import Upload
from bot.features.imports.preview import WORDS, Preview, row_numbers
from bot.roster.table import MAX_ROWS
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.forms import new_account
from bot.slack.views.ids import Action, Modal
from bot.slack.views.messages import card
from bot.text.normalise import counted, listed, shorten

_TITLE = "Import people"
# How many wrong rows the preview explains.
_LISTED = 10
_INVITATIONS = (
    Named("email", "By e-mail"),
    Named("sms", "By SMS"),
    Named("both", "By e-mail and SMS"),
    Named("none", "None"),
)


def upload(config: Config, metadata: str) -> Json:
    introduction = (
        "One row for each person, under headings such as Email, First name, Last name, Department and Roles."
    )
    pasted = blocks.text_input(
        limit=3000, multiline=True, placeholder="Cells with their headings, or just addresses"
    )
    department = blocks.select([], placeholder="Type to search")
    content = [
        blocks.section(introduction, blocks.button("Send me a template", Action.SEND_TEMPLATE)),
        blocks.field(
            "file",
            "File",
            {"type": "file_input", "max_files": 1},
            hint=f"CSV, Excel or ODS, up to {MAX_ROWS:,} rows and 10 MB.",
        ),
        blocks.field("rows", "Or paste the rows", pasted),
        blocks.field("department", "Department for empty cells", department),
    ]
    if config.presets:
        hint = "Gives the department, roles, groups and courses of empty cells, and the invitation."
        content.append(blocks.field("preset", "Preset", new_account.preset_select(config), hint=hint))
    usual = "By e-mail, or as the preset says" if config.presets else "By e-mail"
    invitations = blocks.select([], offered=_INVITATIONS, placeholder=usual)
    content += [blocks.field("sign_in", "Invitation", invitations), new_account.reason_field()]
    return blocks.modal(
        _TITLE, content, submit="Preview", close="Cancel", callback_id=Modal.UPLOAD, private_metadata=metadata
    )


def reading(upload_id: str, name: str) -> Json:
    """Return the modal that shows while a file is read. The job finds it by the upload's id."""
    text = f"⏳ Reading {escape(name)}. Nobody is created until you confirm."
    return blocks.modal(_TITLE, [blocks.section(text)], close="Back", external_id=upload_id)


def recording() -> Json:
    """Return the modal for a confirmed import that was not stored in time for the ack."""
    text = "⏳ The import is being recorded. If no card appears within a minute, upload the file again."
    return blocks.modal(_TITLE, [blocks.section(text)])


def unreadable(why: str, *more: Json) -> Json:
    return blocks.modal(
        _TITLE, [blocks.section("❌ *Nothing was imported*"), blocks.words(why), *more], close="Back"
    )


def preview(upload_id: str, source: Upload, result: Preview, directory: Directory) -> Json:
    good = result.good
    heading = f"*{card.rows_from(len(result.items), source.name, 'in')}*"
    lines = (line for state in WORDS for line in _group(state, result.rows(state)))
    later = (f"🗓️ {each}" for each in result.about_later_starts())
    content = blocks.sections("\n".join([heading, *lines, *later]))
    if result.layout.columns:
        content.append(correction_views.summary(upload_id, result.layout, directory))
    content += [blocks.context(f"ℹ️ {escape(note)}") for note in result.notes]
    if good:
        content += [
            blocks.divider(),
            blocks.section("\n".join(["*The first people, as read*", *map(escape, result.samples())])),
            blocks.context(f"Invitations: {_how_invited(good[0].change)}."),
        ]
    ending = (
        "Only the rows that are ready or need approval go on." if good else "No row can be imported as it is."
    )
    content += [
        blocks.divider(),
        blocks.section(ending, blocks.button("Send me every row", Action.SEND_PREVIEW, upload_id)),
    ]
    submit = f"Import {counted(len(good), 'person', 'people')}" if good else ""
    ids = {"callback_id": Modal.PREVIEW.value, "private_metadata": upload_id, "external_id": upload_id}
    return blocks.modal(_TITLE, content, submit=submit, close="Back", **ids)


def _how_invited(creation: Creation) -> str:
    ways = {"by e-mail": creation.email_invitation, "by SMS": creation.sms_invitation}
    return listed(way for way, text in ways.items() if text) or "none"


def _group(state: State, rows: Sequence[NewItem[Creation]]) -> Iterator[str]:
    """Yield the lines about the rows in one state: which they are, and for the first wrong ones why."""
    if rows:
        icon = card.ICONS[State.CREATED if state is State.QUEUED else state]
        yield f"{icon} *{len(rows):,} {WORDS[state]}:* {row_numbers(rows)}"
    if state is State.WRONG:
        for each in rows[:_LISTED]:
            yield blocks.quotation(f"Row {each.row}: {shorten(' '.join(each.detail.splitlines()), 500)}")
        if len(rows) > _LISTED:
            yield blocks.quotation(f"… and {len(rows) - _LISTED:,} more.")
