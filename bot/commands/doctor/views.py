"""Has Slack validate the bot's views, drawn with this account's fields and a made-up request."""

import json
from collections import Counter
from dataclasses import replace

from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.directory import Named
from bot.domain.policy import Power
from bot.domain.requests.pages import Page
from bot.domain.requests.request import Item, Request
from bot.domain.roles import Role, RoleKind
from bot.domain.states import State
from bot.features.imports import views
from bot.roster.layout import PLAN
from bot.slack.api import Json, SlackApi
from bot.slack.errors import SlackError
from bot.slack.views import home, notices
from bot.slack.views.context import ViewContext
from bot.slack.views.forms import account_list
from bot.slack.views.forms.change_account import AccountForm, account_form
from bot.slack.views.forms.new_account import Form, form
from bot.slack.views.messages import card
from bot.slack.views.messages.approval_request import ApprovalRequest
from bot.text.normalise import listed

_INVALID = ("invalid_view", "invalid_blocks", "invalid_message")


async def check_views(api: SlackApi, config: Config, rights: Rights, report: Report) -> None:
    accepted = []
    for name, content in _samples(config, rights).items():
        argument = {"view": json.dumps(content)} if "type" in content else {"message": json.dumps(content)}
        try:
            await api.call("blocks.validate", token=None, **argument)
        except SlackError as error:
            if error.code not in _INVALID:
                report.warn(f"Slack did not check {name} ({error.code}), so the rest was not shown to it.")
                break
            where = f" at {error.detail}" if error.detail else ""
            report.fail(
                f"Slack would not show {name} ({error.code}{where}). "
                "That is a fault in the bot: please report this line."
            )
        else:
            accepted.append(name)
    if accepted:
        report.ok(f"Slack accepts {listed(accepted)}.")


def _samples(config: Config, rights: Rights) -> dict[str, Json]:
    user = min(rights.approvers, default="U0")
    request = _waiting_request(user)
    (item,) = request.items
    context = ViewContext(config, rights, "https://example.com", 0)
    planned = [message for _, message, _ in ApprovalRequest(request, context).messages(())]
    question = planned[-1]
    manager = tuple(role.id for role in rights.directory.roles if role.manages_departments)[:1]
    fullest = replace(config.draft(next(iter(config.presets), None), "both"), roles=manager, password="")
    change = AccountForm(Power.CHANGE, "0", "Kate Smith", True, replace(fullest, login="kate"))
    return {
        "the form": form(Form(config.draft(), just_opened=True), rights.directory, config, "{}"),
        "the form with every field": form(
            Form(fullest, all_fields=True, plan_keys=PLAN), rights.directory, config, "{}"
        ),
        "the change form": account_form(change, rights.directory, "{}"),
        "the deactivation": account_list.of_a_list(Power.DEACTIVATE, "kate@example.com", "{}"),
        "the enrolment": account_list.of_a_list(Power.ENROL, "kate@example.com", "{}"),
        "the import": views.upload(config, "{}"),
        "the Home tab": home.home(user, context, Page(1, 0, [(request, item)]), [], [request]),
        "the card": {"blocks": card.card(request, context).content()["blocks"]},
        "the approval question": {"blocks": question.content()["blocks"]},
        "the denial": notices.denial(request.id, [item]),
    }


def _waiting_request(requester: str) -> Request:
    role = Role("administrator", "Account Administrator", RoleKind.ADMINISTRATOR)
    change = Creation("kate@example.com", Named("sales", "Sales"), (role,))
    state = State.AWAITING_APPROVAL
    item = Item(id=1, request_id="0", row=0, change=change, state=state, changed_at=0, queued_at=0, quorum=1)
    return Request(
        id="0",
        requester=requester,
        channel=None,
        reason="An example",
        source=None,
        created_at=0,
        revision=0,
        attempt=0,
        returns=0,
        asked_at=0,
        reminders=0,
        escalated=False,
        erased=False,
        counts=Counter([state]),
        problems=Counter(),
        items=(item,),
    )
