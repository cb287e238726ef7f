"""Queueing the waiting items that have enough approvals because bot.toml has lowered the quorum.

Usually the last vote queues an item. These need no further vote, so without this chore they would expire.
"""

from contextlib import suppress

from bot.domain.approval import gate
from bot.domain.errors import Unknown
from bot.domain.requests.events import Reviewed
from bot.services import Services
from bot.store import items, queries, waiting


async def release_approved(services: Services) -> None:
    timing = services.config.timing
    for request_id in await services.db.read(waiting.partly_approved, services.clock.now() - timing.expire):
        request = await services.db.read(queries.request, request_id)
        assert request
        voted = [item for item in request.waiting if item.approvals]
        with suppress(Unknown):  # The next round asks Slack again.
            voters = {user for item in voted for user in item.approvals}
            rights = await services.rights(request.requester, *voters)
            verdicts = (gate.judge(item.change, request.requester, item.approvals, rights) for item in voted)
            if events := [
                (item, Reviewed(verdict))
                for item, verdict in zip(voted, verdicts, strict=True)
                if isinstance(verdict, gate.Allowed)
            ]:
                await services.db.write(items.advance, events, timing)
