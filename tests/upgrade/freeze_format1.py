"""Makes format1/: runs release 0.1.0 between the simulators, kills it, and writes down what it left.

It knows that release's tables, so it runs only in a checkout of it:

    git worktree add ../release 4142dbd && cp -r tests/upgrade ../release/tests/
    cd ../release && python -m tests.upgrade.freeze_format1

Copy format1/ back only to add a case, never to make a test pass: installations hold what the release wrote.
"""

import asyncio
from pathlib import Path

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.upgrade import freezing, snapshot
from tests.upgrade.freezing import GENERATED, HEADER, in_flight, look_ups, pasting, typed
from tests.world import ACCOUNT_ADMIN, DAY, PUBLISHER, shows

RELEASE = "4142dbd"
CONFIG = {
    "approvers": [
        {"who": [ADMIN, SECOND_ADMIN]},
        {"who": [ADMIN, SECOND_ADMIN], "roles": ["Account Administrator"], "quorum": 2},
    ],
    "presets": [{"name": "Starter", "department": "Sales", "groups": ["Onboarding"]}],
    "ispring": {"timeout_seconds": 30, "settle_seconds": 10},
    "storage": {"takeover_seconds": 2},
}
# Outlasts the rest of the run.
BUSY = {"status": 429, "headers": {"Retry-After": "120"}}
# Each one's state, problem, whether a call may have been sent, and whether the user id is known.
AT_THE_KILL = {
    "waiting typed halfway reminded to-deny denying to-cancel unposted": ("awaiting_approval", None, 0, 0),
    "approved enqueued": ("queued", None, 0, 0),
    "throttled": ("queued", "outage", 0, 0),
    "requeued": ("queued", "outage", 1, 0),
    "held": ("queued", "held", 0, 0),
    "unsent unheard": ("creating", None, 0, 0),
    "unread": ("creating", None, 0, 1),
    "unclear-made unclear-lost": ("unconfirmed", None, 1, 0),
    "fault-made fault-lost": ("unconfirmed", "unknown_fault", 1, 0),
    "doubt-made doubt-lost": ("unconfirmed", "unsettled", 1, 0),
    "created row-created": ("created", None, 0, 1),
    "seatless": ("failed", "no_seats", 0, 0),
    "rejected": ("failed", "bad_input", 0, 0),
    "denied": ("denied", None, 0, 0),
    "cancelled": ("cancelled", None, 0, 0),
    "expired": ("expired", None, 0, 0),
    "row-there": ("already_there", None, 0, 0),
    "row-wrong": ("wrong", None, 0, 0),
}
JOBS = {("alert", "PENDING")} | {
    (name, status) for name in ("provision", "announce", "preview") for status in ("PENDING", "ENQUEUED")
}


def stored(world, name, columns):
    return world.sql(
        f"SELECT {columns} FROM people WHERE new_user LIKE '%%\"{name}@example.com\"%%'"  # noqa: S608
    )[0]


async def put_off(world, name):
    await until(lambda: stored(world, name, f"state != 'creating' AND due_at > {world.clock.now() + 60}")[0])


async def days_ago(world):
    """In this process, whose clock can be set back."""
    world.clock.skip(-8 * DAY)
    await world.start(**CONFIG)
    expired = await world.ask("expired", **PUBLISHER)
    await world.question(expired)
    world.clock.skip(5 * DAY)
    await world.reply(expired, "has waited over")
    reminded = await world.ask("reminded", **PUBLISHER)
    await world.question(reminded)
    world.clock.skip(3 * DAY)
    await world.reply(expired, "Expired")
    await world.reply(reminded, "has waited over")
    await world.stop()


async def at_rest(world):
    async def question(name, **fields):
        return await world.question(await world.ask(name, **PUBLISHER | fields))

    for name in ("waiting", "to-deny", "to-cancel"):
        await question(name, reason="Writes the sales courses")
    await question("typed", first_name="Zoë", last_name="O'Brien", groups=["Safety"], **typed("typed"))
    await world.admin.click(await world.question(await world.ask("halfway", **ACCOUNT_ADMIN)), "Approve")
    await shows(await world.ask("created", **GENERATED), "✅ Created")
    await world.lead.click(await world.ask("cancelled", **PUBLISHER), "Cancel request")
    await world.admin.click(await question("denied"), "Deny")
    await world.admin.fill(reason="Not this quarter")
    assert await world.admin.submit() == {}

    world.ispring.mishaps.next("addUser", error="Wrong parameters")
    await shows(await world.ask("rejected"), "Failed")
    world.ispring.mishaps.next("addUser", error="Number of user accounts is exceeded")
    await world.admin.click(await question("seatless", **typed("seatless")), "Approve")
    await until(lambda: stored(world, "seatless", "state") == ("failed",))

    world.account.readings.has_rest = False
    for name, acts in (("doubt-made", True), ("doubt-lost", False)):
        world.ispring.mishaps.next("addUser", acts=acts, drops=True)
        await world.reply(await world.ask(name), "Please look for this login")
    world.account.readings.has_rest = True

    world.add_account("row-there@example.com")
    rows = "row-created@example.com,Sales\nrow-there@example.com,Sales\nrow-wrong@example.com,Nowhere\n"
    # Enough to give an approver's Home a second page.
    rows += "".join(f"row-{number}@example.com,Sales,Publisher,Sales\n" for number in range(1, 9))
    await shows(await world.send(await world.upload(HEADER + rows)), "1 created")


async def open_modals(world):
    denying = world.person(ADMIN)
    await denying.click(await world.question(await world.ask("denying", **PUBLISHER)), "Deny")
    await denying.fill(reason="Typed before the upgrade")
    previewing = await pasting(
        world,
        "seen-ready@example.com,Sales\nseen-admin@example.com,Sales,Publisher,Sales\n"
        "seen-wrong@example.com,Nowhere\n",
    )
    assert await previewing.submit() == {}
    await shows(previewing.modal, "1 needing approval")
    for person in (world.lead, world.admin, world.second):
        await person.open_home()
        await until(lambda person=person: person.home)
    await world.second.click(world.second.home, "Next →")
    await shows(lambda: world.second.home, "Page 2")
    return {
        "denial": denying,
        "preview": previewing,
        "form": await world.fill("form", first_name="Zoë", groups=["Safety"], **PUBLISHER, **typed("form")),
        "redrawn form": await world.fill("redrawn"),
        "upload": await pasting(world, "pasted@example.com,Sales\n"),
    }


async def backing_off(world):
    world.ispring.mishaps.next("addUser", drops=True)
    await world.ask("requeued", **typed("requeued"))
    await until(lambda: stored(world, "requeued", "state, maybe_sent") == ("queued", True))
    with look_ups(world, **BUSY):
        await put_off(world, "requeued")
    world.ispring.mishaps.next("addUser", **BUSY)
    await world.ask("throttled")
    await put_off(world, "throttled")
    for name, acts in (("unclear-made", True), ("unclear-lost", False)):
        call = await in_flight(world, name, acts=acts, drops=True)
        with look_ups(world, **BUSY):
            call.gate.set()
            await put_off(world, name)


async def under_way(world):
    """These calls stand still, so the kill must come within their time-out."""
    question = await world.question(await world.ask("approved", **PUBLISHER, **typed("approved")))
    with look_ups(world, gate=asyncio.Event()) as look_up:
        await world.admin.click(question, "Approve")
        await until(lambda: look_up.reached)
    await in_flight(world, "unsent", GENERATED, drops=True)
    await in_flight(world, "unheard", GENERATED, acts=True, drops=True)
    await in_flight(world, "unread", call="user", drops=True)
    for name, acts in (("fault-made", True), ("fault-lost", False)):
        call = await in_flight(world, name, acts=acts, error="Something unheard of")
        with look_ups(world, gate=asyncio.Event()) as look_up:
            call.gate.set()
            await until(lambda: look_up.reached)


async def last_moments(world, process):
    slack, never = world.slack, asyncio.Event()
    unposted, enqueued = await world.fill("unposted", **PUBLISHER), await world.fill("enqueued")
    unshown, unopened = [
        await pasting(world, f"{name}@example.com,Sales\n") for name in ("unshown", "unopened")
    ]
    update = slack.mishaps.next("views.update", gate=never)
    assert await unshown.submit() == {}
    await until(lambda: update.reached)

    alert = Mishap(gate=never)
    slack.mishaps.by_chance = lambda _: alert if "all requests are" in str(slack.calls[-1]) else None
    world.ispring.client_secret = "changed"
    world.ispring.tokens.clear()
    await shows(await world.ask("held"), "On hold")
    await until(lambda: alert.reached and not world.sql("SELECT 1 FROM requests WHERE announcing"))

    post = slack.mishaps.next("chat.postMessage", gate=never)
    assert await unposted.submit() == {}
    await until(lambda: post.reached)

    async with freezing.crowd(world):
        assert await asyncio.gather(enqueued.submit(), unopened.submit()) == [{}, {}]
        await process.stop(kill=True)
    return {"unshown preview": unshown, "unopened preview": unopened}


def check(world, process):
    freezing.check_the_run(world, process, JOBS)
    for names, expected in AT_THE_KILL.items():
        for name in names.split():
            found = stored(world, name, "state, problem, maybe_sent, user_id IS NOT NULL")
            assert found == expected, (name, found)


async def freeze(world):
    await days_ago(world)
    process = await world.spawn()
    await at_rest(world)
    clients = await open_modals(world)
    await backing_off(world)
    await under_way(world)
    clients |= await last_moments(world, process)
    check(world, process)
    await snapshot.save(world, clients, Path(__file__).with_name("format1"))


if __name__ == "__main__":
    freezing.on_both_engines(freeze, RELEASE, __doc__)
