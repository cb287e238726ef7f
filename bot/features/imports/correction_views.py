"""The modal in which a lead says which column holds what, and which sheet to read."""

from bot.domain.directory import Directory, Named
from bot.roster.layout import IGNORED, Layout, labels, letters
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.ids import Action, Modal

# The block id of a column's menu is this, followed by the column's index.
COLUMN = "column:"
_MOST_COLUMNS = 95


def summary(upload_id: str, layout: Layout, directory: Directory) -> Json:
    """Return the block that says which column became which field, with the button to change that."""
    names = labels(directory)
    read = (
        _arrow(each.heading, names[each.key])
        for each in layout.columns
        if each.key in names.keys() - {IGNORED}
    )
    sheet = f" of the sheet “{escape(layout.sheet)}”" if layout.sheet else ""
    text = f"*Columns{sheet}*\n{escape(' · '.join(read)) or 'None was recognised.'}"
    label = "Change columns or sheet" if len(layout.sheets) > 1 else "Change columns"
    return blocks.section(text, blocks.button(label, Action.CORRECT, upload_id))


def _arrow(heading: str, field: str) -> str:
    return field if letters(heading) == letters(field) else f"{heading} → {field}"


def chooser(upload_id: str, layout: Layout, directory: Directory) -> Json:
    """Return the modal with a menu for each column, and one for the sheet if there are several."""
    names = labels(directory)
    content = [
        blocks.section("Say what each column holds. Your choice is kept for files with the same headings.")
    ]
    if len(layout.sheets) > 1:
        sheets = [Named(str(index), name) for index, name in enumerate(layout.sheets)][: blocks.MAX_OPTIONS]
        current = [each for each in sheets if each.name == layout.sheet]
        element = blocks.select(current, offered=sheets, placeholder="Choose a sheet")
        content.append(blocks.field("sheet", "Sheet", element, hint="Its own columns show after Preview."))
    filled = [
        (index, each)
        for index, each in enumerate(layout.columns)
        if (each.heading or each.example) and each.key != "password"
    ]
    # A modal holds 100 blocks, so of a wider sheet the unused and empty columns are left out first.
    kept = sorted(filled, key=lambda pair: (pair[1].key == IGNORED, not pair[1].example))[:_MOST_COLUMNS]
    for index, column in sorted(kept, key=lambda pair: pair[0]):
        current = [Named(column.key, names[column.key])] if column.key in names else []
        element = blocks.select(current, placeholder=names[IGNORED])
        hint = f"For example: {column.example}" if column.example else ""
        content.append(
            blocks.field(
                f"{COLUMN}{index}", column.heading[:100] or f"Column {index + 1}", element, hint=hint
            )
        )
    if len(kept) < len(filled):
        content.append(
            blocks.context(f"{len(filled) - len(kept)} more columns do not fit here, and are ignored.")
        )
    ids = {"callback_id": Modal.CORRECTIONS.value, "private_metadata": upload_id}
    return blocks.modal("Import people", content, submit="Preview", close="Back", **ids)


def fields(directory: Directory, typed: str) -> list[Named]:
    """Return the options of a column's menu that hold what was typed, with "Ignore this column" first."""
    found = (Named(key, name) for key, name in labels(directory).items() if letters(typed) in letters(name))
    return sorted(found, key=lambda each: each.id != IGNORED)[: blocks.MAX_OPTIONS]
