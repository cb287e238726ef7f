"""The one place where a listener's result, refusal or error becomes its ack."""

import asyncio

from bot.domain.errors import Invalid, Refused
from bot.operations.asking import AlreadySent
from bot.slack.api import Json
from bot.slack.listeners.interaction import ACK_SECONDS, Interaction, Listener, explain
from bot.slack.views import notices


async def answer(listener: Listener, interaction: Interaction) -> Json | None:
    """Run a listener, and return the body of its ack in time, whatever happens."""
    try:
        async with asyncio.timeout(ACK_SECONDS):
            await _check_workspace(interaction)
            return await listener(interaction)
    except Invalid as invalid:
        return interaction.field_errors(invalid.problems)
    except Exception as error:
        return _refusal(interaction, explain(error), final=isinstance(error, AlreadySent))


async def _check_workspace(interaction: Interaction) -> None:
    """Refuse a payload that comes from neither our workspace nor its Enterprise Grid organisation."""
    ours, body = await interaction.app.workspace.identity(), interaction.body
    team = body.get("team_id") or (body.get("team") or {}).get("id")
    grid = body.get("enterprise_id") or (body.get("enterprise") or {}).get("id")
    if team != ours["team_id"] and not (grid and grid == ours.get("enterprise_id")):
        raise Refused("This bot serves another workspace.")


def _refusal(interaction: Interaction, text: str, *, final: bool) -> Json | None:
    """Show the user `text` in the way that this kind of payload allows, and return the ack's body.

    With `final`, the text replaces a submitted form, so that it cannot be submitted again.
    """
    kind = interaction.body.get("type")
    if "command" in interaction.body:
        return notices.note(text).content()
    if kind == "block_suggestion":
        return {"options": []}
    if kind == "view_submission":
        # Show it on a field, or in a modal on top, so that what was typed is kept.
        if interaction.input_blocks and not final:
            return interaction.field_errors({"": text})
        return {"response_action": "update" if final else "push", "view": notices.notice(text)}
    if kind != "event_callback":
        interaction.app.track(asyncio.create_task(interaction.tell(text)))
    return None
