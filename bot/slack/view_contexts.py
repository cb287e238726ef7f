"""Building the `ViewContext` that views need: names, rights and links."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from bot.domain.approval.rights import Rights
from bot.domain.requests.request import Item, Request
from bot.operations import inspect
from bot.services import Services
from bot.slack.views.context import ViewContext
from bot.slack.workspace import Workspace


def context_with(services: Services, rights: Rights) -> ViewContext:
    return ViewContext(services.config, rights, services.site, services.clock.now())


async def for_a_list(
    services: Services,
    workspace: Workspace,
    user: str,
    requests: Iterable[Request],
    more: Collection[Item] = (),
    named: Collection[str] = (),
) -> ViewContext:
    """Return the context for a list that `user` sees, with a link to the card of each request.

    `more` are further items that the list shows, and `named` further users whose names it needs.
    """
    requests = list(requests)
    people = set(named).union(*(each.people for each in requests), *(each.deciders for each in more))
    context = context_with(services, await services.rights(user, *people))
    places = await inspect.card_places(
        services, [*(each.id for each in requests), *(each.request_id for each in more)]
    )
    start = str((await workspace.identity()).get("url") or "https://slack.com/").rstrip("/")
    return replace(
        context,
        links={
            id_: f"{start}/archives/{channel}/p{ts.replace('.', '')}" for id_, (channel, ts) in places.items()
        },
    )
