"""Noting who has left or come back, when Slack says that a member has changed. A chore does the rest."""

from bot.domain.approval.member import Member
from bot.features.leavers import store
from bot.services import Freshness, Services
from bot.slack.listeners.interaction import Interaction
from bot.store import records


async def note_user_change(event: Interaction) -> None:
    member = await event.app.workspace.read_user(event.body["event"]["user"])
    event.app.workspace.expire_if_outdated(member)
    await _note_leaving_or_return(event.services, member)


async def _note_leaving_or_return(services: Services, member: Member) -> None:
    # Until the first comparison, an edit to an earlier leaver's profile looks like a departure.
    if not services.config.watches_leavers or not await services.db.read(records.read_value, store.COMPARED):
        return
    is_known = await services.db.read(store.is_known, member.id)
    if member.has_left and not is_known:
        await services.db.write(store.add, member.id, member.profile.get("email"))
    elif is_known and not member.has_left:
        # Events can come out of order, so Slack is asked whether they are really back.
        rights = await services.rights(member.id, freshness=Freshness.DECISION)
        if not rights.member(member.id).has_left:
            await services.db.write(store.welcome_back, rights.member(member.id), services.config.timing)
