"""Makes format2/: runs release 0.2.0 between the simulators, kills it, and writes down what it left.

It knows that release's tables and test steps, so it runs only in a checkout of it:

    git worktree add ../release 5abe410 && cp -r tests/upgrade ../release/tests/
    cd ../release && python -m tests.upgrade.freeze_format2

Copy format2/ back only to add a case, never to make a test pass: installations hold what the release wrote.
"""

import asyncio
import json
import time
from datetime import date
from pathlib import Path

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.accounts.steps import account, approved, asked, opened, publisher
from tests.upgrade import freezing, snapshot
from tests.upgrade.format2_days import ZONE, day, jump_to
from tests.upgrade.freezing import GENERATED, HEADER, in_flight, look_ups, pasting, typed
from tests.world import ACCOUNT_ADMIN, PUBLISHER, holding, shows

RELEASE = "5abe410"
EVERYTHING = ["create", "change", "deactivate", "reactivate", "enrol"]
CONFIG = {
    "timezone": ZONE.key,
    "requesters": [{"who": [LEAD, COLLEAGUE], "departments": ["Sales"], "may": EVERYTHING}],
    "approvers": [
        {"who": [ADMIN, SECOND_ADMIN], "may": EVERYTHING},
        {"who": [ADMIN, SECOND_ADMIN], "roles": ["Account Administrator"], "quorum": 2},
    ],
    "presets": [{"name": "Starter", "department": "Sales", "groups": ["Onboarding"]}],
    "ispring": {"timeout_seconds": 30, "settle_seconds": 10, "concurrency": 32},
    "storage": {"takeover_seconds": 2},
    "seats": {"total": 1000},
    "leavers": {"action": "ask"},
}
COURSE = {"courses": ["Fire Safety"]}
REFUSAL = {"status": 400, "body": b'{"code": 400, "message": "Wrong parameters"}'}
LONG_IMPORT = 200
# By the kind and state of each item, in the order in which they were made. A + marks a follow-up item.
AT_THE_KILL = {
    "waiting halfway unposted to-cancel denying long-1": "create awaiting_approval",
    "starter starting-publisher to-move row-starter": "create scheduled",
    "approved enqueued unqueued": "create queued",
    "unsent unheard": "create creating",
    "unclear doubted": "create unconfirmed",
    "created stale row-created": "create created",
    "seatless rejected": "create failed",
    "denied": "create denied",
    "cancelled": "create cancelled",
    "expired": "create expired",
    "row-there": "create already_there",
    "row-wrong": "create wrong",
    "planned": "create created, +enrol done, +change done",
    "unenrolled": "create created, +enrol failed",
    "following": "create created, +enrol sending, +change queued",
    "changed end-warned end-owed kate-ended role-warned": "change done",
    "change-waiting": "change awaiting_approval",
    "change-unheard": "change sending",
    "change-refused": "change failed",
    "role-over": "change done, change awaiting_approval",
    "end-passed": "change done, deactivate awaiting_approval",
    "off kate-off kate-earlier": "deactivate done",
    "off-waiting left left-kept left-unasked": "deactivate awaiting_approval",
    "off-unsent": "deactivate sending",
    "back": "reactivate done",
    "back-waiting": "reactivate awaiting_approval",
    "back-later": "reactivate scheduled",
    "back-unsent": "reactivate sending",
    "enrolled": "enrol done",
    "enrol-unheard": "enrol sending",
}
JOBS = {("alert", "PENDING")} | {
    (name, status) for name in ("provision", "announce", "preview") for status in ("PENDING", "ENQUEUED")
}
MODALS = {"request", "denial", "review", "upload", "preview", "corrections", "whose_account", "alteration"}
MODALS |= {"deactivation", "enrolment", "move", "seats", "admins"}


def stored(world, name, columns):
    return world.sql(
        f"SELECT {columns} FROM people WHERE new_user LIKE '%%\"{name}@example.com\"%%' ORDER BY id"  # noqa: S608
    )


def standing(world, name):
    return ", ".join(
        f"{'+' if is_follow_up else ''}{json.loads(change).get('kind', 'create')} {state}"
        for change, state, is_follow_up in stored(world, name, "new_user, state, is_sequel")
    )


def withhold(world, words):
    """From now on Slack never answers a post or an edit that holds these words. Return that mishap."""
    mishaps, stuck = world.slack.mishaps, Mishap(gate=asyncio.Event())
    earlier = mishaps.by_chance
    mishaps.by_chance = lambda method: (
        stuck if method.startswith("chat.") and words in str(world.slack.calls[-1]) else earlier(method)
    )
    return stuck


async def about(world, word, name, by=None, **fields):
    """Ask for something about an account, and return the card."""
    return await asked(world, f"{word} {name}@example.com", by, **fields)


async def leave(world, name):
    await world.slack.change_user(f"U1{name.upper().replace('-', '')}", deleted=True)


def add_accounts(world):
    for name in (
        *("changed", "change-unheard", "change-refused", "off", "off-unsent", "enrolled", "enrol-unheard"),
        *("end-warned", "end-owed", "end-passed", "role-warned", "role-over", "row-there"),
        *("kate-off", "kate-ended", "kate-earlier", "kate-1", "kate-2", "kate-3", "kate-4"),
        *("chosen", "form-change", "form-off", "form-enrol", "listed-1", "listed-2"),
    ):
        account(world, name)
    for name in ("back", "back-later", "back-unsent", "form-back"):
        account(world, name, active=False)
    for name, active in (("change-waiting", True), ("off-waiting", True), ("back-waiting", False)):
        publisher(world, name, active=active)
    for name in ("left", "left-kept", "left-unasked", "left-last", "left-before"):
        account(world, name)
        profile = {"email": f"{name}@example.com"}
        world.workspace.add_user(f"U1{name.upper().replace('-', '')}", name, profile)
    for user in world.account.users.values():
        user.added = user.last_login = date.fromisoformat(day(-9))
    account(world, "idle").added = date.fromisoformat(day(-500))


async def days_ago(world):
    """Run the week before in this process, whose clock can jump."""
    jump_to(world, -8, "11:00")
    world.workspace.users["U1LEFTBEFORE"]["deleted"] = True
    await world.start(**CONFIG)
    await holding(lambda: world.admin.direct_messages, "left-before@")
    expired = await world.ask("expired", **PUBLISHER)
    await world.question(expired)
    for name, offset in (("end-passed", -1), ("end-warned", 2), ("end-owed", 3)):
        await shows(await about(world, "deactivate", name, end=day(offset)), "✅ Changed")
    for name, offset in (("role-over", -1), ("role-warned", 2)):
        card = await about(world, "change", name, **PUBLISHER, role_end=day(offset))
        await shows(await approved(world, card), "✅ Changed")
    await shows(await about(world, "deactivate", "kate-earlier", world.kate), "✅ Deactivated")
    # The bot asks before it takes away a role that someone has widened.
    ids = world.account.id_of
    world.account.user("role-over@example.com").roles[ids("Publisher")].append(ids("Support"))
    jump_to(world, -1)
    await world.reply(expired, "Expired")
    for name in ("end-passed", "end-warned", "role-over", "role-warned"):
        await holding(lambda: world.lead.direct_messages, f"{name}@")
    await until(lambda: not world.sql("SELECT 1 FROM alerts WHERE owed"))
    await until(lambda: not world.sql("SELECT 1 FROM requests WHERE announcing"))
    await world.stop()


async def spawn_on_the_day(world):
    """Start the release as a process, with its clock set to that of the world."""
    jump_to(world, 0)
    program = (
        "import time; from bot import cli, clock; "
        f"clock.Clock.now = lambda _: time.time() + {world.clock.now() - time.time()}; cli.main()"
    )
    return await world.spawn(("-c", program))


async def new_accounts(world):
    async def question(name, **fields):
        return await world.question(await world.ask(name, **PUBLISHER | fields))

    plan = {**COURSE, "due": day(20), "end": day(10)}
    await question("waiting", first_name="Zoë", role_end=day(4), **plan, **typed("waiting"))
    await question("to-cancel", reason="Writes the sales courses")
    await world.admin.click(await world.question(await world.ask("halfway", **ACCOUNT_ADMIN)), "Approve")
    await shows(await world.ask("created", **GENERATED), "✅ Created")
    await shows(await world.ask("planned", **plan), "iSpring deactivates")
    await until(lambda: standing(world, "planned") == AT_THE_KILL["planned"])
    await world.lead.click(await world.ask("cancelled", **PUBLISHER), "Cancel request")
    await world.admin.click(await question("denied"), "Deny")
    await world.admin.fill(reason="Not this quarter")
    assert await world.admin.submit() == {}

    await shows(await world.ask("starter", start=day(2), **plan, **typed("starter")), "Scheduled")
    await world.admin.click(await question("starting-publisher", start=day(2)), "Approve")
    rows = f"row-created@example.com,,\nrow-starter@example.com,{day(2)},Fire Safety\n"
    rows += "row-there@example.com,,\nrow-wrong@example.com,someday,\n"
    lead = await world.upload("Email,Start,Courses\n" + rows, "short.csv", department="Sales")
    await shows(await world.send(lead), "1 created")

    world.ispring.mishaps.next("enroll", **REFUSAL)
    await shows(await world.ask("unenrolled", **COURSE), "The enrolment is missing")
    world.ispring.mishaps.next("addUser", error="Wrong parameters")
    await shows(await world.ask("rejected"), "Failed")
    world.account.readings.has_rest = False
    world.ispring.mishaps.next("addUser", acts=True, drops=True)
    await world.reply(await world.ask("doubted"), "Please look for this login")
    world.account.readings.has_rest = True
    world.ispring.mishaps.next("addUser", error="Number of user accounts is exceeded")
    await world.ask("seatless", **typed("seatless"))
    await holding(world.cards, "1 person waits")


async def existing_accounts(world):
    await shows(await about(world, "change", "changed", last_name="Berg"), "✅ Changed")
    await shows(await about(world, "deactivate", "off"), "✅ Deactivated")
    await shows(await about(world, "reactivate", "back"), "✅ Reactivated")
    await shows(await about(world, "enrol", "enrolled", **COURSE), "✅ Enrolled")
    await shows(await about(world, "reactivate", "back-later", start=day(2)), "Scheduled")
    await world.question(await about(world, "change", "change-waiting", last_name="Berg", groups=["Safety"]))
    await world.question(await about(world, "deactivate", "off-waiting"))
    await world.question(await about(world, "reactivate", "back-waiting"))
    world.ispring.mishaps.next("updateUser", error="Permission Denied")
    await shows(await about(world, "change", "change-refused", last_name="Berg"), "Failed")
    # Kate uses two of her five deactivations a day: one at once, and one as a last day.
    await shows(await about(world, "deactivate", "kate-off", world.kate), "✅ Deactivated")
    await shows(await about(world, "deactivate", "kate-ended", world.kate, end=day(10)), "✅ Changed")


async def bot_s_questions(world):
    unasked = withhold(world, "left-unasked@")
    for name in ("left", "left-kept", "left-unasked"):
        await leave(world, name)
    for name in ("left", "left-kept", "end-passed"):
        for approver in (world.admin, world.second):
            await holding(lambda approver=approver: approver.direct_messages, f"{name}@")
    await world.question(await holding(world.cards, "Someone has changed the roles since"))
    await until(lambda: unasked.reached)


async def import_modals(world):
    rows = "".join(f"long-{number}@example.com,Sales,Coach,Sales\n" for number in range(1, LONG_IMPORT + 1))
    summary = await world.summary(await world.send(await world.upload(HEADER + rows, "long.csv")))
    reviewing, denying = world.person(ADMIN), world.person(SECOND_ADMIN)
    for approver in (reviewing, denying):
        await approver.click(summary, "Review")
        await shows(approver.modal, "1–10 of")
    await reviewing.click(reviewing.modal, "Next →")
    await shows(reviewing.modal, "11–20 of")
    await denying.click(denying.modal, "Deny", 1)
    await denying.fill(reason="Not this row")

    rows = "seen-ready@example.com,Sales,,,Fire Safety\nseen-wrong@example.com,Nowhere\n"
    previewing = await world.upload(HEADER.replace("\n", ",Courses\n") + rows, "seen.csv")
    await shows(previewing.modal, "1 ready")
    correcting = world.person(LEAD)
    await correcting.command("import")
    await correcting.fill(rows="Kto,Gdzie\ncorrected@example.com,Sales\n")
    assert await correcting.submit() == {}
    await correcting.click(await shows(correcting.modal, "The headings are"), "Change columns")
    await correcting.fill(**{"column:0": "Email", "column:1": "Department"})
    return {
        "review": reviewing,
        "denial in a review": denying,
        "preview": previewing,
        "corrections": correcting,
        "upload": await pasting(world, "pasted@example.com,Sales\n"),
    }


async def other_modals(world):
    async def pressing(user, message, button, **fields):
        person = world.person(user)
        await person.click(message, button)
        await until(lambda: "submit" in person.modal.content)
        await person.fill(**fields)
        return person

    async def warning(name):
        return await holding(lambda: world.lead.direct_messages, f"{name}@")

    seats, admins = world.person(ADMIN), world.person(ADMIN)
    await seats.command("seats")
    await shows(seats.modal, "no sign-in")
    await seats.enter("idle:1", ["idle@example.com"])
    await admins.command("admins")
    await shows(admins.modal, "role-warned@")
    listed = "listed-1@example.com\nlisted-2@example.com"
    warned = await opened(world, "deactivate", world.person(ADMIN), people=f"{listed}\nnobody@example.com")
    assert await warned.submit() == {}
    await shows(warned.modal, "other 2 accounts")
    for person in (world.lead, world.admin):
        await person.open_home()
        await until(lambda person=person: person.home)
    question = await world.question(await world.ask("denying", **PUBLISHER))
    to_move = await shows(await world.ask("to-move", start=day(2)), "Scheduled")
    plan = {**COURSE, "due": day(20), "end": day(10)}
    return {
        "form": await world.fill("form", first_name="Zoë", **PUBLISHER, **plan, **typed("form")),
        "resubmission": await pressing(LEAD, await holding(world.cards, "rejected@"), "Edit and resubmit"),
        "denial": await pressing(ADMIN, question, "Deny", reason="Typed before the upgrade"),
        "whose account": await opened(world, "change", who="chosen@example.com"),
        "change": await opened(world, "change form-change@example.com", last_name="Berg"),
        "reactivation": await opened(world, "reactivate form-back@example.com", department="Americas"),
        "later end": await pressing(LEAD, await warning("end-warned"), "Extend", end=day(30)),
        "later end of a role": await pressing(LEAD, await warning("role-warned"), "Extend", role_end=day(30)),
        "deactivation": await opened(world, "deactivate form-off@example.com"),
        "deactivation of a list": warned,
        "enrolment": await opened(world, "enrol form-enrol@example.com", **COURSE, due=day(20)),
        "enrolment of a list": await opened(world, "enrol", people=listed, **COURSE),
        "move": await pressing(LEAD, to_move, "Move", start=day(5)),
        "seats": seats,
        "admins": admins,
    }


async def owed_messages(world):
    question = await world.question(await world.ask("stale", **PUBLISHER))
    await until(lambda: not world.sql("SELECT 1 FROM requests WHERE announcing AND kind = 'create'"))
    edit, post = withhold(world, "stale@"), withhold(world, "unposted@")
    await world.admin.click(question, "Approve")
    assert await (await world.fill("unposted", **PUBLISHER)).submit() == {}
    await until(lambda: edit.reached and post.reached and standing(world, "stale") == "create created")


async def under_way(world):
    """Leave calls standing still. The kill must come within their time-out."""
    for word, name, fields, call, acts in (
        ("change", "change-unheard", {"last_name": "Berg"}, "updateUser", True),
        ("deactivate", "off-unsent", {}, "setStatus", False),
        ("reactivate", "back-unsent", {}, "setStatus", False),
        ("enrol", "enrol-unheard", COURSE, "enroll", True),
    ):
        stuck = world.ispring.mishaps.next(call, gate=asyncio.Event(), acts=acts, drops=True)
        await about(world, word, name, **fields)
        await until(lambda stuck=stuck: stuck.reached)
    await in_flight(world, "following", {**COURSE, "end": day(10)}, call="enroll", drops=True)
    await in_flight(world, "unsent", GENERATED, drops=True)
    await in_flight(world, "unheard", GENERATED, acts=True, drops=True)
    call = await in_flight(world, "unclear", acts=True, drops=True)
    with look_ups(world, gate=asyncio.Event()) as look_up:
        call.gate.set()
        await until(lambda: look_up.reached)
    question = await world.question(await world.ask("approved", **PUBLISHER))
    with look_ups(world, gate=asyncio.Event()) as look_up:
        await world.admin.click(question, "Approve")
        await until(lambda: look_up.reached)


async def last_moments(world, process):
    question = await world.question(await world.ask("enqueued", **PUBLISHER))
    unqueued = await world.fill("unqueued")
    unshown, unopened = [
        await pasting(world, f"{name}@example.com,Sales\n") for name in ("unshown", "unopened")
    ]
    update = world.slack.mishaps.next("views.update", gate=asyncio.Event())
    assert await unshown.submit() == {}
    await until(lambda: update.reached)
    # A request whose announcer is still at work would get no new one.
    (request,) = stored(world, "enqueued", "request_id")
    await until(lambda: request not in world.sql("SELECT id FROM requests WHERE announcing"))
    async with freezing.crowd(world):
        steps = unqueued.submit(), unopened.submit(), world.admin.click(question, "Approve")
        assert await asyncio.gather(*steps, leave(world, "left-last")) == [{}, {}, None, None]
        await process.stop(kill=True)
    return {"unshown preview": unshown, "unopened preview": unopened}


def check(world, process, clients):
    expected = {name: items for names, items in AT_THE_KILL.items() for name in names.split()}
    found = {name: standing(world, name) for name in expected}
    assert found == expected, found.items() - expected.items()
    freezing.check_the_run(world, process, JOBS)
    assert {person.modal.content.get("callback_id") for person in clients.values()} >= MODALS
    assert world.sql("SELECT subject FROM alerts WHERE owed") == [("ends_soon",)]
    assert world.sql("SELECT email FROM leavers WHERE email IS NOT NULL") == [("left-last@example.com",)]
    assert stored(world, "unqueued", "version, looked_at IS NOT NULL") == [(0, True)]
    # The queue knows only the jobs of these two. All other open work was started without it.
    table = freezing.jobs_table(world)
    jobs = world.sql(f"SELECT status FROM {table} WHERE name = 'provision' AND status != 'SUCCESS'")  # noqa: S608
    assert sorted(jobs) == [("ENQUEUED",), ("PENDING",)], jobs


async def freeze(world):
    add_accounts(world)
    await days_ago(world)
    withhold(world, "end-owed@")
    process = await spawn_on_the_day(world)
    await bot_s_questions(world)
    await new_accounts(world)
    await existing_accounts(world)
    clients = await import_modals(world) | await other_modals(world)
    await owed_messages(world)
    await under_way(world)
    clients |= await last_moments(world, process)
    check(world, process, clients)
    await snapshot.save(world, clients, Path(__file__).with_name("format2"))


if __name__ == "__main__":
    freezing.on_both_engines(freeze, RELEASE, __doc__)
