"""`trial` deletes the users that it made and no others, however it ends."""

import asyncio
import json
import signal
import sys
from contextlib import asynccontextmanager

import pytest

from bot.domain.errors import SetupError
from bot.sandbox.process import isolated
from bot.sandbox.serving import Mishap, until
from tests.commands.trials import Trials, without_rest


@pytest.fixture
def trial(world, monkeypatch, capsys):
    return Trials(world, monkeypatch, capsys)


@asynccontextmanager
async def stuck_in_add_user(world, **config):
    """The verb as a process. iSpring has created its first user, and holds back the answer."""
    call = world.ispring.mishaps.next("addUser", acts=True, gate=asyncio.Event())
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "bot", "trial", "--yes"),
        cwd=world.folder,
        env=isolated(world.configure(**config)),
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.STDOUT,
    )
    try:
        await until(lambda: call.reached, seconds=60)
        yield process, call
    finally:
        if process.returncode is None:
            process.kill()
        await process.communicate()


async def test_ctrl_c_deletes_a_user_whose_answer_never_comes(world, trial):
    async with stuck_in_add_user(world) as (process, _):
        process.send_signal(signal.SIGINT)
        output = (await process.communicate())[0].decode()
    assert (process.returncode, trial.left, trial.journal.exists()) == (1, [], False)
    assert ("1 made, 1 deleted" in output, "Traceback" in output, len(world.sent)) == (True, False, 1)


async def test_with_soap_alone_a_stop_waits_for_the_id(world, trial):
    async with stuck_in_add_user(world, **without_rest(world)) as (process, call):
        process.terminate()
        await process.stdout.readuntil(b"Deleting what it made")
        call.gate.set()
        await process.communicate()
    assert (process.returncode, trial.left, trial.journal.exists()) == (1, [], False)


async def test_a_second_trial_waits_and_after_a_kill_the_next_one_clears_up(world, trial):
    async with stuck_in_add_user(world):
        with pytest.raises(SetupError, match="is running"):
            await trial()
    (left,) = trial.left
    run = await trial("n\n")
    assert f"Deleted the user {left.login}" in run.output
    assert (trial.left, trial.journal.exists()) == ([], False)


@pytest.mark.parametrize("how", [{"drops": True}, {"status": 502}, {"error": "Something new"}], ids=str)
async def test_a_user_is_found_after_an_unclear_answer(world, trial, how):
    world.ispring.mishaps.next("addUser", acts=True, **how)
    run = await trial()
    assert (run.passed, "needs no change" in run.output) == (True, True)
    assert (trial.left, trial.journal.exists()) == ([], False)


async def test_a_call_that_lands_after_the_end_is_deleted_by_the_next_run(world, trial):
    world.ispring.mishaps.next("addUser", status=504)
    run = await trial()
    assert (run.passed, run.settings["create_with"]) == (True, "soap")
    assert f"{world.sent[0]} may yet turn up" in run.output
    await trial("n\n")
    world.add_account(world.sent[0])
    await trial("n\n")
    assert (trial.left, trial.journal.exists()) == ([], False)


async def test_with_no_look_up_a_lost_answer_stops_it_and_names_the_login(world, trial):
    world.ispring.mishaps.next("addUser", acts=True, drops=True)
    run = await trial(**without_rest(world))
    (login,) = world.sent
    assert (run.passed, f"Look in iSpring for the user {login}" in run.output) == (False, True)


@pytest.mark.parametrize("how", [{"error": "Permission Denied"}, {"status": 204, "body": b""}], ids=str)
async def test_a_user_that_stays_stops_it_until_a_later_run_deletes_it(world, trial, how):
    world.ispring.mishaps.always["deleteUser"] = Mishap(**how)
    for _ in range(2):
        run = await trial()
        (left,) = trial.left
        assert (run.passed, f"{left.login} is still in iSpring" in run.output) == (False, True)
    assert world.account.role_titles(left) == ["Learner"]
    world.ispring.mishaps.always.clear()
    assert ((await trial()).passed, trial.left, trial.journal.exists()) == (True, [], False)


async def test_deleting_survives_an_outage_and_a_refusal_of_one_protocol(world, trial):
    world.ispring.mishaps.next("deleteUser", status=503)
    world.ispring.mishaps.next("deleteUser", status=405)
    assert ((await trial()).passed, trial.left) == (True, [])


async def test_a_user_that_cannot_be_read_back_is_deleted_and_settles_nothing(world, trial):
    world.ispring.mishaps.next("users")
    world.ispring.mishaps.always = {"user": Mishap(status=503), "users": Mishap(status=503)}
    run = await trial()
    assert (run.passed, run.settings, trial.left) == (False, None, [])


async def test_someone_else_s_id_or_login_is_never_deleted(world, trial):
    reply = "<Envelope><AddUserResult><userId>%s</userId></AddUserResult></Envelope>"
    world.ispring.mishaps.next("addUser", status=200, body=(reply % world.account.user("zelda").id).encode())
    world.ispring.mishaps.next("users")
    world.ispring.mishaps.always["users"] = Mishap(status=503)
    assert "has another login" in (await trial()).output
    world.ispring.mishaps.always.clear()
    call = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    running = asyncio.create_task(trial())
    await until(lambda: call.reached)
    theirs = world.add_account(world.sent[-1])
    call.gate.set()
    await running
    assert trial.left == [theirs]


@pytest.mark.parametrize("by_hand", ["renamed", "deleted"])
async def test_a_leftover_that_someone_has_dealt_with_is_let_go(world, trial, by_hand):
    vars(world.account.readings).update(has_soap=False, errors_as="html")
    world.ispring.mishaps.always["deleteUser"] = Mishap(status=403)
    await trial(ispring={"create_with": "rest"})
    world.ispring.mishaps.always.clear()
    (left,) = trial.left
    if by_hand == "renamed":
        left.fields["login"] = "ana"
    else:
        world.account.delete_user(left.id)
    await trial("n\n")
    assert (trial.left, trial.journal.exists()) == ([left] * (by_hand == "renamed"), False)


async def test_the_journal_cannot_be_turned_on_other_users(world, trial):
    note = {"account": world.ispring.url, "login": "zelda", "dialect": {}, "asked_at": 0}
    trial.journal.write_text(json.dumps([note]))
    with pytest.raises(SetupError, match="cannot be read"):
        await trial()
    note |= {"account": "https://other.example", "login": "ispring-bot-trial-0123456789"}
    trial.journal.write_text(json.dumps([note]))
    assert "It was not touched" in (await trial()).output
    assert "other.example" in trial.journal.read_text()


async def test_nobody_is_created_who_could_not_be_written_down(world, trial):
    world.env["DATABASE_URL"] = f"sqlite:///{world.folder}/no/such/folder/bot.db"
    with pytest.raises(SetupError, match="cannot be written"):
        await trial()
    assert world.sent == []
