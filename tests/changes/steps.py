"""Steps for requests about an account that exists."""

import copy

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import holding

EVERYTHING = ["create", "change", "deactivate", "reactivate"]
POWERS = {
    "requesters": [{"who": [LEAD], "departments": ["Sales"], "may": EVERYTHING}],
    "approvers": [{"who": [ADMIN, SECOND_ADMIN], "may": EVERYTHING}],
}
WRITES = (
    "updateUser",
    "moveUser",
    "removeFromGroups",
    "setPassword",
    "setStatus",
    "setGroupMembers",
    "deleteUser",
)


def account(
    world, name="ana", *, role=None, manages=("Sales",), groups=(), active=True, department="Sales", **fields
):
    ids = world.account.id_of
    user = world.add_account(
        f"{name}@example.com", department, **{"first_name": name.title(), "last_name": "Ng", **fields}
    )
    if role:
        manages = () if role.startswith("Account") else manages
        user.roles[ids(role)] = [ids(each) for each in manages]
    user.groups, user.status = [ids(each) for each in groups], 1 if active else 3
    return user


def publisher(world, name="ana", **more):
    """With something of everything that an update could lose."""
    profile = {"job_title": "Writer", "phone": "+14155550199", "USER_DEFINED_FIELD1": "2"}
    groups = ("Onboarding", "Safety", "Everyone in EMEA")
    return account(world, name, role="Publisher", groups=groups, **profile, **more)


def state_of(user):
    values = copy.deepcopy(vars(user))
    fields = {name: value for name, value in values["fields"].items() if value}
    return values | {"groups": set(user.groups), "fields": fields}


def writes(world):
    return [call.name for call in world.ispring.calls if call.name in WRITES]


async def opened(world, words, by=None, **fields):
    person = by or world.person(LEAD)
    answer = await person.command(words)
    assert answer is None, answer.text
    await until(lambda: "Asking iSpring" not in person.modal.text)
    await person.fill(**fields)
    return person


async def asked(world, words, by=None, **fields):
    """Returns the card."""
    return await world.send(await opened(world, words, by, **fields))


async def approved(world, card, by=None):
    await (by or world.admin).click(await world.question(card), "Approve")
    return card


async def found(world, key, by=None):
    person = by or world.person(LEAD)
    world.workspace.private_notes.clear()
    await person.command(f"find {key}")
    return await holding(lambda: person.notes, "")


async def refusal(person, words):
    """What the person is told, at once or in the modal that waited for iSpring."""
    if answer := await person.command(words):
        return answer.text
    await until(lambda: "Asking iSpring" not in person.modal.text)
    assert "submit" not in person.modal.content
    return person.modal.text
