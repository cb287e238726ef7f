"""The lists that only one person sees: `status`, `pending` and Review. A click in one draws it again."""

from dataclasses import dataclass

from bot.operations import waiting
from bot.operations.target import Target
from bot.slack import view_contexts
from bot.slack.api import Json
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import lists
from bot.slack.views.ids import Modal
from bot.slack.views.messages import review


@dataclass(frozen=True, slots=True)
class PrivateList:
    """Where a list that only one person sees is shown, so that it can be drawn again."""

    # `lists.STATUS`, `lists.PENDING` or `Modal.REVIEW`.
    kind: str
    # The response URL of a private message, or the id of a modal.
    place: str
    # For Review: the request and the page's first row, as `Target.parse` reads them.
    page: str = ""

    @classmethod
    def of(cls, click: Interaction) -> "PrivateList | None":
        """Return the list in which the click was made, or None if it was made elsewhere."""
        if click.view.get("callback_id") == Modal.REVIEW:
            return cls(Modal.REVIEW, click.view["id"], click.view["private_metadata"])
        kind = click.body["actions"][0].get("block_id", "").partition(":")[0]
        is_listed = kind in (lists.STATUS, lists.PENDING) and click.is_in_a_private_message
        return cls(kind, click.body["response_url"]) if is_listed else None

    async def redraw(self, interaction: Interaction, news: str = "") -> None:
        """Replace the list with its current content, with `news` on top."""
        api = interaction.app.api
        if self.kind == Modal.REVIEW:
            view = await _review(interaction, Target.parse(self.page), news)
            await api.call("views.update", view_id=self.place, view=view)
        else:
            draw = status if self.kind == lists.STATUS else pending
            await api.respond(self.place, await draw(interaction, news), in_place=True)


async def status(interaction: Interaction, news: str = "") -> Json:
    """Return the message that lists the user's latest requests."""
    services, user = interaction.services, interaction.user
    requests = await waiting.latest_by(services, user, await services.rights(user), lists.LISTED)
    context = await view_contexts.for_a_list(services, interaction.app.workspace, user, requests)
    return lists.status(user, requests, context, news).content()


async def pending(interaction: Interaction, news: str = "") -> Json:
    """Return the message that lists what waits for the user's approval."""
    services, user = interaction.services, interaction.user
    page = await waiting.page_for(services, user, await services.rights(user), lists.LISTED)
    context = await view_contexts.for_a_list(services, interaction.app.workspace, user, page.requests)
    return lists.pending(page, context, news).content()


async def open_review(click: Interaction) -> None:
    await click.open(await _review(click, click.target))


async def turn_review(click: Interaction) -> None:
    """Show the page of the Review modal that the clicked button names."""
    await PrivateList(Modal.REVIEW, click.view["id"], click.value).redraw(click)


async def _review(interaction: Interaction, start: Target, news: str = "") -> Json:
    services = interaction.services
    rows, rights = await waiting.to_review(services, interaction.user, start, review.ROWS_A_PAGE)
    return review.modal(rows, view_contexts.context_with(services, rights), news)
