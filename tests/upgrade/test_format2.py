"""This version takes over what release 0.2.0 left at a kill -9, which `freeze_format2.py` describes.

Only what users, the simulators and plain SQL can see is checked, so that no change inside the bot has to
touch this.
"""

import csv
import io
from pathlib import Path

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.upgrade import snapshot
from tests.upgrade.format2_days import day, jump_to
from tests.upgrade.format2_steps import WORKING, Upgraded, login, naming
from tests.world import holding, shows, told

pytestmark = [pytest.mark.both_engines, pytest.mark.new_database]

CREATED, CHANGED, ENROLLED = "✅ Created", "✅ Changed", "✅ Enrolled"
DEACTIVATED, REACTIVATED = "✅ Deactivated", "✅ Reactivated"
LONG, SHORT = "Import of 200 rows", "Import of 4 rows"


@pytest.fixture
async def upgraded(world):
    upgraded = Upgraded(world, await snapshot.restore(world, Path(__file__).with_name("format2")))
    await world.start()
    await upgraded.left_alone()
    return upgraded


def with_the_plan():
    return [f"Fire Safety, due {day(20)}", f"Scheduled deactivation when {day(10)} ends"]


async def test_work_under_way_finishes_posted_buttons_work_and_days_are_kept(upgraded, world):
    await see_work_finished(upgraded, world)
    await see_owed_messages(upgraded, world)
    sent = [
        await answer_questions(upgraded, world),
        await answer_the_bot(upgraded, world),
        await mend_failures(upgraded, world),
        await use_the_allowance(upgraded, world),
        await let_days_pass(upgraded, world),
    ]
    await upgraded.check(*sent)
    assert not world.sql(WORKING)


async def see_work_finished(upgraded, world):
    for name in ("unsent", "unheard", "unclear", "approved", "enqueued", "unqueued"):
        assert upgraded.account(name).id in await world.details(await upgraded.card(name, CREATED))
    for name, words in (
        ("change-unheard", CHANGED),
        ("off-unsent", DEACTIVATED),
        ("back-unsent", REACTIVATED),
        ("enrol-unheard", ENROLLED),
        ("following", f"deactivates the account when {day(10)} ends"),
    ):
        assert "⚠️" not in (await upgraded.card(name, words)).text
    assert upgraded.standing("off-unsent") == "Learner in Sales, inactive"
    assert upgraded.standing("back-unsent") == "Learner in Sales, active"
    assert upgraded.plans("following") == ["Fire Safety", f"Scheduled deactivation when {day(10)} ends"]
    for name in ("created", "unsent", "unheard"):
        await world.lead.click(await upgraded.card(name), "Show password")
        assert upgraded.account(name).password in world.lead.modal.text
    for name, words in (("planned", "Fire Safety"), ("changed", "Ng → Berg"), ("denied", "Not this quarter")):
        await told(await upgraded.press(LEAD, name, "Details"), login(name))
        await upgraded.card(name, words)


async def see_owed_messages(upgraded, world):
    await world.question(await upgraded.card("unposted", "Waiting for approval"))
    await world.outcome(await upgraded.card("stale"), CREATED)
    warning = await holding(lambda: world.lead.direct_messages, login("end-owed"))
    assert (day(3) in warning.text, warning.buttons) == (True, ["Extend"])
    for approver in (world.admin, world.second):
        for name in ("left-unasked", "left-last"):
            await holding(lambda approver=approver: approver.direct_messages, login(name))
        assert len(naming("left-before", approver.direct_messages)) == 1


async def answer_questions(upgraded, world):
    await told(await upgraded.press(ADMIN, "halfway", "Approve"), "already approved")
    endings = {
        "waiting": f"when {day(10)} ends",
        "halfway": CREATED,
        "change-waiting": CHANGED,
        "off-waiting": DEACTIVATED,
        "back-waiting": REACTIVATED,
    }
    for name in endings:
        await upgraded.press(SECOND_ADMIN, name, "Approve")
    await upgraded.press(LEAD, "to-cancel", "Cancel request")
    await upgraded.press(LEAD, "to-move", "Cancel request")
    for name, words in (endings | {"to-cancel": "Cancelled", "to-move": "Cancelled"}).items():
        await upgraded.card(name, words)

    new, changed, id_of = upgraded.account("waiting"), upgraded.account("change-waiting"), world.account.id_of
    assert (new.fields["first_name"], new.password) == ("Zoë", "Pass <&> of waiting")
    assert (new.roles, upgraded.plans("waiting")) == ({id_of("Publisher"): [id_of("Sales")]}, with_the_plan())
    assert upgraded.standing("halfway") == "Account Administrator in Sales, active"
    assert changed.fields == upgraded.accounts_before[changed.id].fields | {"last_name": "Berg"}
    assert set(changed.groups) == {id_of("Safety"), id_of("Everyone in EMEA")}
    assert upgraded.standing("off-waiting") == "Learner + Publisher in Sales, inactive"
    assert upgraded.standing("back-waiting") == "Learner + Publisher in Sales, active"
    return {
        "addUser": "waiting halfway",
        "enroll": "waiting",
        "scheduleDeactivation": "waiting",
        "updateUser": "change-waiting",
        "removeFromGroups": "change-waiting",
        "setStatus": "off-waiting back-waiting",
    }


async def answer_the_bot(upgraded, world):
    """Answer what it has asked about leavers, and about ends that had passed."""
    answers = {"left": "Deactivate", "end-passed": "Deactivate", "left-kept": "Keep"}
    for name, button in answers.items():
        await upgraded.press(ADMIN, name, button)
    await upgraded.press(ADMIN, "role-over", "Take the role away")
    await world.admin.click(naming("left-last", world.admin.direct_messages)[0], "Deactivate")
    await shows(naming("left-kept", world.second.direct_messages)[0], "Kept")
    for name in ("left", "end-passed", "left-last"):
        await shows(naming(name, world.second.direct_messages)[0], DEACTIVATED)
        assert upgraded.standing(name) == "Learner in Sales, inactive"
    await upgraded.card("role-over", CHANGED)
    assert upgraded.standing("role-over") == "Learner in Sales, active"
    return {"setStatus": "left end-passed left-last", "updateUser": "role-over"}


async def mend_failures(upgraded, world):
    await upgraded.press(ADMIN, "doubted", "The account exists")
    await upgraded.press(ADMIN, "no free seats, and", "Retry all")
    for name in ("unenrolled", "change-refused"):
        await upgraded.press(LEAD, name, "Retry")
    lead = await upgraded.press(LEAD, "off", "Reactivate")
    await until(lambda: "submit" in lead.modal.content)
    await shows(await world.send(lead), REACTIVATED)
    for name, words in (
        ("doubted", "found the account"),
        ("seatless", CREATED),
        ("no free seats, and|run out of seats", "Nobody waits for one any more"),
        ("unenrolled", "📚 Enrolled"),
        ("change-refused", CHANGED),
    ):
        await upgraded.card(name, words)
    assert upgraded.account("seatless").password == "Pass <&> of seatless"
    return {"addUser": "seatless", "enroll": "unenrolled", "updateUser": "change-refused", "setStatus": "off"}


async def use_the_allowance(upgraded, world):
    """Of Kate's five a day, a deactivation and a last day have used two. An older one does not count."""
    kate = world.person(COLLEAGUE)
    await kate.command("deactivate " + " ".join(login(f"kate-{number}") for number in (1, 2, 3, 4)))
    card = await shows(await world.send(kate), "3 deactivated")
    assert "1 awaiting approval" in card.text
    return {"setStatus": "kate-1 kate-2 kate-3"}


async def let_days_pass(upgraded, world):
    jump_to(world, 2, "06:00")
    await upgraded.card("starter", f"when {day(10)} ends")
    await upgraded.card("starting-publisher", CREATED)
    await upgraded.card("back-later", REACTIVATED)
    report = await world.report(await upgraded.card(SHORT))
    assert outcomes(report) == {
        login("row-created"): "created",
        login("row-starter"): "created",
        login("row-there"): "already there",
        "": "wrong",
    }
    assert (upgraded.plans("starter"), upgraded.plans("row-starter")) == (with_the_plan(), ["Fire Safety"])
    assert upgraded.account("starter").password == "Pass <&> of starter"
    assert upgraded.standing("starting-publisher") == "Publisher in Sales, active"

    # iSpring has missed both last days, so the bot has to ask about them.
    jump_to(world, 5)
    for name in ("role-warned", "waiting"):
        await until(lambda name=name: upgraded.standing(name) == "Learner in Sales, active")
    for name, offset in (("end-warned", 2), ("end-owed", 3)):
        question = await holding(lambda: world.admin.direct_messages, f"was to end on {day(offset)}")
        assert login(name) in question.text
    for name in ("end-warned", "end-owed", "role-warned"):
        assert len(naming(name, world.lead.direct_messages)) == 1

    jump_to(world, 7, "06:00")
    await holding(lambda: world.lead.direct_messages, login("planned"))
    await holding(lambda: world.kate.direct_messages, login("kate-ended"))
    return {
        "addUser": "starter starting-publisher row-starter",
        "enroll": "starter row-starter",
        "scheduleDeactivation": "starter",
        "setStatus": "back-later",
        "updateUser": "role-warned waiting",
    }


def outcomes(report):
    """Return each login with its outcome. A report in the channel gives no login for a wrong row."""
    return {row["Login"]: row["Outcome"] for row in csv.DictReader(io.StringIO(report))}


async def test_every_open_modal_can_be_submitted_and_the_long_import_decided(upgraded, world):
    await use_home(upgraded, world)
    sent = [
        await submit_forms(upgraded, world),
        await submit_account_forms(upgraded, world),
        await submit_lists(upgraded, world),
        await confirm_imports(upgraded, world),
        await decide_the_long_import(upgraded, world),
    ]
    await upgraded.check(*sent)


async def use_home(upgraded, world):
    await world.lead.click(upgraded.frozen.homes[LEAD], "New request")
    assert "email" in world.lead.modal.inputs
    await world.admin.click(upgraded.frozen.homes[ADMIN], "Next →")
    await until(
        lambda: any("Page 2 of" in str(each.arguments) for each in world.slack.called("views.publish"))
    )


async def submit_forms(upgraded, world):
    for modal in ("denial", "move"):
        assert await upgraded.clients[modal].submit() == {}
    await upgraded.approve(await upgraded.submit("form", "Waiting for approval"))
    await upgraded.submit("resubmission", CREATED)
    await upgraded.card("denying", "Typed before the upgrade")
    await upgraded.card("to-move", f"morning of {day(5)}")
    await upgraded.card("form", f"when {day(10)} ends")
    user = upgraded.account("form")
    assert (user.fields["first_name"], user.password) == ("Zoë", "Pass <&> of form")
    assert (upgraded.standing("form"), upgraded.plans("form")) == (
        "Publisher in Sales, active",
        with_the_plan(),
    )
    return {"addUser": "form rejected", "enroll": "form", "scheduleDeactivation": "form"}


async def submit_account_forms(upgraded, world):
    lead = upgraded.clients["whose account"]
    assert await lead.submit() == {}
    await lead.fill(job_title="Rep")
    # The form knows what it showed, so it does not undo what was edited in iSpring meanwhile.
    upgraded.account("form-change").fields["first_name"] = "Edited"
    for modal, words in (
        ("whose account", CHANGED),
        ("change", CHANGED),
        ("reactivation", REACTIVATED),
        ("later end", CHANGED),
        ("deactivation", DEACTIVATED),
        ("enrolment", ENROLLED),
    ):
        await upgraded.submit(modal, words)
    card = await upgraded.submit("later end of a role", f"{day(2)} → {day(30)}")
    await upgraded.approve(card)
    await shows(card, CHANGED)

    fields = upgraded.account("form-change").fields
    assert (fields["first_name"], fields["last_name"]) == ("Edited", "Berg")
    assert upgraded.account("chosen").fields["job_title"] == "Rep"
    assert upgraded.standing("form-back") == "Learner in Americas, active"
    assert upgraded.standing("form-off") == "Learner in Sales, inactive"
    assert upgraded.plans("end-warned") == [f"Scheduled deactivation when {day(30)} ends"]
    assert upgraded.plans("form-enrol") == [f"Fire Safety, due {day(20)}"]
    return {
        "updateUser": "chosen form-change",
        "moveUser": "form-back",
        "setStatus": "form-back form-off",
        "scheduleDeactivation": "end-warned",
        "enroll": "form-enrol",
    }


async def submit_lists(upgraded, world):
    await upgraded.submit("enrolment of a list", "2 enrolled")
    # The modal has warned of a third name already, so it does not ask again.
    await upgraded.submit("deactivation of a list", "2 deactivated")
    for name in ("listed-1", "listed-2"):
        assert (upgraded.standing(name), upgraded.plans(name)) == (
            "Learner in Sales, inactive",
            ["Fire Safety"],
        )
    assert await upgraded.clients["seats"].submit() == {}
    await upgraded.card("idle", DEACTIVATED)

    admin = upgraded.clients["admins"]
    await admin.click(admin.modal, "Send me the CSV")
    await holding(lambda: admin.direct_messages, "admins.csv")
    # The last of the list.
    await admin.click(admin.modal, "Change", -1)
    await until(lambda: "login" in admin.modal.inputs)
    assert admin.modal.shown("login") == login("role-warned")
    # One call enrols both, and the simulator files it under the first.
    return {"enroll": "listed-1", "setStatus": "listed-1 listed-2 idle"}


async def confirm_imports(upgraded, world):
    for modal in ("upload", "corrections"):
        assert await upgraded.clients[modal].submit() == {}
    for modal in ("upload", "corrections", "unshown preview", "unopened preview"):
        await shows(upgraded.clients[modal].modal, "1 ready")
        await upgraded.submit(modal, "1 created")
    report = await world.report(await upgraded.submit("preview", "1 created"))
    assert outcomes(report) == {login("seen-ready"): "created", "": "wrong"}
    assert upgraded.plans("seen-ready") == ["Fire Safety"]
    return {"addUser": "pasted corrected unshown unopened seen-ready", "enroll": "seen-ready"}


async def decide_the_long_import(upgraded, world):
    denying, reviewing = upgraded.clients["denial in a review"], upgraded.clients["review"]
    assert await denying.submit() == {}
    await shows(denying.modal, f"You denied Coach for {login('long-2')}")
    await reviewing.click(reviewing.modal, "Approve these 10")
    await until(lambda: all(upgraded.account(f"long-{number}") for number in range(11, 21)))
    await upgraded.press(SECOND_ADMIN, LONG, "Approve all")

    created = [f"long-{number}" for number in range(1, 201) if number != 2]
    report = await world.report(await upgraded.card(LONG))
    assert outcomes(report) == {login(name): "created" for name in created} | {login("long-2"): "denied"}
    assert {upgraded.standing(name) for name in created} == {"Coach in Sales, active"}
    return {"addUser": " ".join(created)}
