"""What a searchable menu offers for the typed text, in any modal."""

import re
from collections.abc import Sequence
from functools import partial

from bot.domain.changes.validation import NO_COURSES
from bot.domain.directory import Named
from bot.domain.policy import Power
from bot.domain.roles import Role, RoleKind
from bot.operations.asking import rights_to_ask
from bot.slack.api import Json
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import blocks
from bot.slack.views.forms.new_account import field_of
from bot.slack.views.ids import Modal
from bot.slack.views.kinds import plans

_DEPARTMENT_FIELDS = ("department", "managed_departments")
# "track" or "learning track", in the singular or plural, with or without brackets.
_TRACK = re.compile(r"(?i)\(?\b(learning )?tracks?\b\)?")


async def suggest(interaction: Interaction) -> Json:
    """Return the options for the menu in which the user is typing."""
    block, typed = field_of(interaction.body["block_id"]), interaction.searched_for
    if block == "courses":
        found = await _courses(interaction, typed)
    else:
        found = await _names(interaction, block, typed)
    return {"options": [blocks.option(each, is_path=block in _DEPARTMENT_FIELDS) for each in found]}


async def _names(interaction: Interaction, block: str, typed: str) -> Sequence[Named | Role]:
    """Return the departments, groups, roles or profile choices that fit the text and may be offered."""
    power = Power.CHANGE if interaction.view.get("callback_id") == Modal.ALTERATION else Power.CREATE
    rights = await rights_to_ask(interaction.services, interaction.user, power)
    directory = rights.directory
    if block in _DEPARTMENT_FIELDS:
        branches = rights.branches(interaction.user, power)
        return directory.departments.search(typed, lambda id_: directory.is_within(id_, branches))
    if block == "groups":
        return directory.groups.search(typed, partial(rights.may_fill, interaction.user, power))
    if block == "roles":
        return [role for role in directory.roles.search(typed) if role.kind is not RoleKind.OWNER]
    choices = directory.choices.get(block.removeprefix("field:"))
    return choices.search(typed) if choices else ()


async def _courses(interaction: Interaction, typed: str) -> Sequence[Named | Role]:
    """Return the courses and learning tracks that fit the text."""
    services = interaction.services
    await rights_to_ask(services, interaction.user, Power.ENROL)
    await services.directory.refresh_courses(within=1, if_older_than=60)
    if not (courses := services.directory.known.courses):
        # A menu cannot show an error, so the reason is offered as its only option.
        return [Named("none", f"⚠️ {NO_COURSES}")]
    # The menu shows a track as "Name (learning track)", but iSpring's name lacks those words. If the user
    # typed them, also search the tracks for the rest of the text.
    name, wants_a_track = _TRACK.subn(" ", typed)
    found = list(courses.search(typed))
    if wants_a_track:
        found += [each for each in courses.search(name, limit=len(courses)) if each.is_track]
    return [plans.named(each) for each in dict.fromkeys(found)][: blocks.MAX_OPTIONS]
