"""Filling the form from the words after `add`, from a Slack profile and from a preset."""

import re
from dataclasses import replace

from bot.config.model import Config
from bot.domain.approval.member import Member
from bot.domain.approval.rights import Rights
from bot.domain.directory import Directory, NoMatch
from bot.domain.errors import Refused
from bot.operations.suggestions import last_department
from bot.services import Services
from bot.slack.views.forms.new_account import Form
from bot.slack.workspace import Workspace
from bot.text import names
from bot.text.normalise import listed, nearest, quoted, tidy

MENTION = re.compile(r"<@([UW][A-Z0-9]+)(?:\|[^>]*)?>")
_ADDRESS = re.compile(r"[^\s,;<>]+@[^\s,;<>]+")
# A name and address as a mail program writes them: Kate Lee <kate@example.com>.
_NAMED = re.compile(r"([^<>@]+)<[^\s<>]+@[^\s<>]+>")
# "me" or "myself" as the first word, followed by a space, a comma or nothing.
_ME = re.compile(r"(?i)^\s*(me|myself)(?![^\s,])")
# How many words after `add` are searched for presets and departments. The rest count as not understood.
_MOST_WORDS = 30


def plain_words(text: str) -> str:
    """Return a command's text as it was typed, without Slack's links and escapes. Mentions stay."""
    # <mailto:a@b.c|a@b.c> and <https://b.c|b.c> become their label, and a link with no label its address.
    text = re.sub(r"<(?:mailto:|tel:)?(?!@)(?:[^|<>]*\|)?([^<>]*)>", r"\1", text)
    return tidy(text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))


async def with_addresses(text: str, asker: str, workspace: Workspace) -> str:
    """Return a command's plain text, with each mention, and a leading "me", replaced by an e-mail."""
    text = _ME.sub(f"<@{asker}>", text)
    for user in dict.fromkeys(MENTION.findall(text)):
        if not (email := (await workspace.member(user)).profile.get("email")):
            raise Refused(
                "Slack shows no e-mail address for that person. Give their e-mail or login instead."
            )
        text = re.sub(rf"<@{user}(\|[^>]*)?>", email.replace("\\", ""), text)
    return "\n".join(map(plain_words, text.splitlines()))


async def account_key(text: str, asker: str, workspace: Workspace) -> str:
    """Return the e-mail or login that a command's text names, or "" if it names none."""
    key = tidy(await with_addresses(text, asker, workspace))[:255].strip(" `'\"“”,;.?!")
    return "" if key.startswith("@") else key


async def from_words(
    text: str, asker: str, rights: Rights, services: Services, workspace: Workspace
) -> tuple[Form, list[str]]:
    """Return the form filled from the text after `add`, and a note on each part that was not used."""
    config, directory = services.config, rights.directory
    text = _ME.sub(f"<@{asker}>", text)
    people, text = MENTION.findall(text), plain_words(MENTION.sub(" ", text))
    name = ""
    if named := _NAMED.match(text):
        name, text = named[1].strip(' "“”'), text[named.end(1) :]
    addresses, text = _ADDRESS.findall(text), _ADDRESS.sub(" ", text)
    presets, departments, notes = _names(text, config, directory)
    for what, given in (
        ("person", people),
        ("e-mail", addresses),
        ("preset", presets),
        ("department", departments),
    ):
        if len(given) > 1:
            notes.append(f"You gave more than one {what}, and only the first was used.")
    suggested = await last_department(services, rights, asker)
    state = Form(
        replace(config.draft(), department=suggested), suggested_department="" if departments else suggested
    )
    if presets:
        state, more = with_preset(state, presets[0], config, directory)
        notes += more
    if people:
        state, more = with_person(state, await workspace.member(people[0]))
        if not addresses:  # `more` would ask for an e-mail, and the text has given one.
            notes += more
    draft = state.draft
    if name and not people:
        draft = replace(draft, fields=dict(zip(("first_name", "last_name"), names.split(name), strict=True)))
    draft = replace(
        draft,
        email=addresses[0] if addresses else draft.email,
        department=departments[0] if departments else draft.department,
    )
    return replace(state, draft=draft), notes


def with_preset(state: Form, name: str, config: Config, directory: Directory) -> tuple[Form, list[str]]:
    """Return the form filled from a preset, and a note on each name in it that iSpring lacks.

    What was typed about the person stays: e-mail, login, profile, password and dates.
    """
    if not (preset := config.preset(name)):
        return state, [f"There is no preset {quoted(name)} any more."]
    typed, given, notes = state.draft, config.draft(preset), []
    departments = (preset.department, *preset.managed_departments)
    for catalogue, wanted in (
        (directory.departments, departments),
        (directory.roles, preset.roles),
        (directory.groups, preset.groups),
    ):
        for each in filter(None, wanted):
            try:
                catalogue.find(each)
            except NoMatch as error:
                notes.append(f"Part of the preset was left out. {error}")
    draft = replace(
        given,
        email=typed.email,
        login=typed.login,
        fields=typed.fields,
        department=given.department or typed.department,
        password=typed.password,
        generate_password=typed.generate_password,
        due=typed.due,
        start=typed.start,
        end=typed.end,
        role_end=typed.role_end,
    )
    return replace(state, draft=draft, preset=preset.name, generation=state.generation + 1), notes


def about_courses(state: Form, directory: Directory, trouble: str | None) -> list[str]:
    """Return notes on the courses, from a preset or an earlier request, that the form had to leave out."""
    if "courses" not in state.plan_keys:
        return ["The courses were left out: you are not set up to enrol people."]
    if not (lost := [name for name in state.draft.courses if not directory.courses.known([name])]):
        return []
    if trouble or not directory.all_courses:
        return ["The courses were left out: iSpring does not show them to the bot just now."]
    return [f"iSpring has no one course {quoted(name)}, so it was left out." for name in lost[:5]]


def _names(text: str, config: Config, directory: Directory) -> tuple[list[str], list[str], list[str]]:
    """Return the presets and department ids that the text names, and notes on what it could not use.

    Names may contain spaces, so at each position the longest run of words that names something wins.
    """
    # Drop quotation marks and "<". A ">" becomes a word of its own, as in the path "Sales > EMEA".
    words = re.sub('["“”<>]', lambda mark: " > " if mark[0] == ">" else " ", text).split()
    words = [word for word in words if word.strip(",;")]
    words, unknown = words[:_MOST_WORDS], words[_MOST_WORDS:]
    presets, departments, notes = [], [], []

    def names_something(phrase: str) -> bool:
        return bool(config.preset(phrase) or directory.departments.fits(phrase))

    while words:
        phrases = {size: " ".join(words[:size]).strip(",;") for size in range(len(words), 0, -1)}
        size = next((size for size, phrase in phrases.items() if names_something(phrase)), 0)
        if not size:
            if words[0] != ">":
                unknown.append(words[0])
        elif config.preset(phrases[size]):
            presets.append(phrases[size])
        else:
            try:
                departments.append(directory.departments.find(phrases[size]).id)
            except NoMatch as error:
                departments.append("")
                notes.append(str(error))
        del words[: size or 1]
    if unknown:
        known = [
            *(preset.name for preset in config.presets),
            *(each.name for each in directory.all_departments),
        ]
        near = listed(map(quoted, nearest(" ".join(unknown), dict.fromkeys(known), 2)), "or")
        notes.append(
            f"Not understood: {quoted(' '.join(unknown))}. "
            + (f"Did you mean {near}?" if near else "It is no e-mail, @person, department or preset.")
        )
    return presets, departments, notes


def with_person(state: Form, member: Member) -> tuple[Form, list[str]]:
    """Return the form filled from a member's Slack profile, and a note if it ends up with no e-mail.

    A field that the profile lacks keeps what was typed. If another person was picked before, it is cleared
    instead, since it may hold that person's value.
    """
    profile, draft = member.profile, state.draft
    first, last = profile.get("first_name", ""), profile.get("last_name", "")
    if profile and not (first or last):
        first, last = names.split(member.name)
    given = {
        "first_name": first,
        "last_name": last,
        "job_title": profile.get("title", ""),
        "phone": profile.get("phone", ""),
    }
    fields = draft.fields | {name: value for name, value in given.items() if value or state.person}
    email = profile.get("email") or ("" if state.person else draft.email)
    notes = [] if email else ["Slack shows no e-mail address for that person. Type it in."]
    return replace(
        state, draft=replace(draft, email=email, fields=fields), person=member.id, offer=None
    ), notes
