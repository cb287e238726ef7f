"""A changed bot.toml applies without a restart, and what cannot be applied is said."""

import json

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from bot.worker import reloading
from tests.world import PUBLISHER, holding, shows, told


def changes(world):
    return [row["why"] for row in world.audit() if row["action"] == "config_changed"]


async def change(world, **config):
    """Returns the audit row's words."""
    await until(lambda: world.sql("SELECT 1 FROM facts WHERE name = 'audited config'"))
    before = len(changes(world))
    world.configure(**config)
    return (await world.pass_time(2, lambda: changes(world)[before:]))[0]


async def alert(world, words):
    return await world.pass_time(
        2, lambda: next((each for each in world.cards() if words in each.text), None)
    )


async def readiness(world):
    status, report = await world.get("/readyz")
    assert status == 200
    return json.loads(report)


@pytest.mark.both_engines
async def test_a_removed_approver_stops_approving_and_the_question_names_the_new_one(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    why = await change(bot, approvers=[{"who": [COLLEAGUE]}])
    assert f'approvers: removed who = ["{ADMIN}", "{SECOND_ADMIN}"]' in why
    assert f'approvers: added who = ["{COLLEAGUE}"]' in why
    await bot.admin.click(question, "Approve")
    await told(bot.admin, "you are not one")
    await shows(question, "@Kate")
    await bot.kate.click(question, "Approve")
    await shows(card, "✅ Created")


async def test_an_eased_quorum_releases_at_once_what_has_its_votes(world):
    await world.start(approvers=[{"who": [ADMIN, SECOND_ADMIN], "quorum": 2}])
    card = await world.ask(**PUBLISHER)
    await world.admin.click(await world.question(card), "Approve")
    await change(world, approvers=[{"who": [ADMIN, SECOND_ADMIN]}])
    await shows(card, "✅ Created")


async def test_a_running_process_applies_a_change_by_itself(world):
    await world.spawn()
    await until(lambda: world.sql("SELECT 1 FROM facts WHERE name = 'audited config'"))
    world.configure(requesters=[])
    await until(lambda: changes(world))
    assert "not set up" in (await world.lead.command()).text


async def test_a_change_made_while_the_bot_was_stopped_is_audited(bot):
    await until(lambda: bot.sql("SELECT 1 FROM facts WHERE name = 'audited config'"))
    await bot.restart(approval={"learners": True})
    assert await until(lambda: changes(bot)) == ["approval.learners: false → true"]


@pytest.mark.parametrize(
    ("text", "words"),
    [("channel = ", "not valid TOML"), ("", "channel"), (None, "no such file"), ("<!channel> = 1", "TOML")],
)
async def test_an_invalid_file_keeps_the_old_policy_and_is_told_once(bot, text, words):
    file = bot.folder / "bot.toml"
    file.unlink() if text is None else file.write_text(text)
    assert words in (await alert(bot, "The old policy stays in force")).text
    assert words in (await readiness(bot))["invalid_config"]
    await shows(await bot.ask(), "✅ Created")
    await change(bot, limits={"requests_per_hour": 9})
    assert "invalid_config" not in await readiness(bot)
    assert sum("old policy" in each.text for each in bot.cards()) == 1


async def test_a_key_that_needs_a_restart_says_so_and_the_rest_applies(bot):
    why = await change(
        bot, ispring={"namespace": "https", "retry_minutes": 5}, storage={"takeover_seconds": 9}
    )
    assert why == "ispring.retry_minutes: 30.0 → 5.0"
    assert "ispring.namespace and storage.takeover_seconds" in (await alert(bot, "need a restart")).text
    await shows(await bot.ask(), "✅ Created")


async def test_a_file_that_is_still_being_written_is_not_applied(bot, monkeypatch):
    """Each look finds one more line, and all but the last leave the lead's departments out."""
    file = bot.folder / "bot.toml"
    head = f'channel = "{bot.config["channel"]}"\n[[requesters]]\nwho = ["{LEAD}"]\n'
    growing = [head + "#\n" * count for count in range(3)] + [head + 'departments = ["Support"]\n']
    looks = reloading.Reloading.read_file

    async def read_file(self):
        if growing:
            file.write_text(growing.pop(0))
        await looks(self)

    await bot.stop()
    monkeypatch.setattr(reloading.Reloading, "read_file", read_file)
    await bot.start()
    await bot.pass_time(2, lambda: any("Support" in each for each in changes(bot)))
    assert len(changes(bot)) == 1


async def test_a_lead_whose_departments_match_nothing_is_told_and_so_are_the_approvers(bot):
    await change(bot, requesters=[{"who": [LEAD], "departments": ["Sails"]}])
    assert "“Acme / Sales”" in (await alert(bot, "does not fit iSpring")).text
    for words in ("", "import"):
        assert "names the department “Sails”, and iSpring has none" in (await bot.lead.command(words)).text
    await holding(bot.cards, "cannot read part of its policy")
    await change(bot, requesters=[{"who": [LEAD], "departments": ["Sales"]}])
    await shows(await bot.ask(), "✅ Created")


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_replicas_that_disagree_are_reported_and_one_change_is_audited_once(world):
    await world.start(storage={"takeover_seconds": 8})
    other = world.folder / "other.toml"
    other.write_text((world.folder / "bot.toml").read_text())
    world.env["BOT_CONFIG"] = str(other)
    await world.spawn()
    await change(world, approvers=[{"who": [ADMIN]}])
    await until(lambda: any("different bot.toml" in each.text for each in world.cards()), seconds=60)
    other.write_text((world.folder / "bot.toml").read_text())
    await until(lambda: len(world.sql("SELECT DISTINCT config FROM replicas")) == 1)
    assert (len(changes(world)), len(world.cards())) == (1, 1)


async def test_a_token_pasted_into_the_file_is_not_repeated(bot):
    bot.configure(approvers=[{"who": [bot.slack.bot_token]}])
    for text in ((await alert(bot, "old policy")).text, (await readiness(bot))["invalid_config"]):
        assert ("approvers[1].who[1]" in text, bot.slack.bot_token in text) == (True, False)


async def test_a_key_that_needs_another_restart_says_so_again(bot):
    bot.configure(ispring={"concurrency": 2})
    await alert(bot, "need a restart")
    await until(lambda: bot.sql("SELECT 1 FROM alerts WHERE NOT owed"))
    await bot.restart()
    bot.configure(ispring={"concurrency": 3})
    await bot.pass_time(2, lambda: sum("need a restart" in each.text for each in bot.cards()) == 2)


async def test_a_department_just_made_in_ispring_is_no_mistake(bot):
    bot.account.add_department("Legal", bot.account.id_of("Acme"))
    await change(bot, requesters=[{"who": [LEAD], "departments": ["Legal", "Sails"]}])
    assert "“Legal”" not in (await alert(bot, "no department “Sails”")).text


async def test_a_name_that_is_mended_in_ispring_is_no_longer_reported(bot):
    await change(bot, requesters=[{"who": [LEAD], "departments": ["Legal"]}])
    await alert(bot, "does not fit iSpring")
    bot.account.add_department("Legal", bot.account.id_of("Acme"))
    await bot.pass_time(600, lambda: not bot.sql("SELECT 1 FROM alerts"))
    assert "unknown_names" not in await readiness(bot)


async def test_a_long_change_is_audited_whole(bot):
    many = [f"U0{number:09}" for number in range(300)]
    await change(bot, requesters=[{"who": many}], approvers=[{"who": [COLLEAGUE]}])
    trail = " ".join(changes(bot))
    assert [each for each in (*many, COLLEAGUE) if each not in trail] == []


async def test_many_unknown_names_leave_room_for_the_advice(bot):
    await change(bot, requesters=[{"who": [LEAD], "departments": [f"Sails {each}" for each in range(90)]}])
    text = (await alert(bot, "does not fit iSpring")).text
    assert ("And 85 more." in text, "ispring-bot doctor" in text) == (True, True)


async def test_a_save_that_begins_while_the_file_is_read_is_not_applied_by_half(bot, monkeypatch):
    file, load = bot.folder / "bot.toml", reloading.Reloading._load
    head = f'channel = "{bot.config["channel"]}"\n[[requesters]]\nwho = ["{LEAD}"]\n'
    whole = head + 'departments = ["Support"]\n'

    def load_during_a_save(self):
        monkeypatch.setattr(reloading.Reloading, "_load", load)
        file.write_text(head)
        half = load(self)
        file.write_text(whole)
        return half

    await bot.stop()
    monkeypatch.setattr(reloading.Reloading, "_load", load_during_a_save)
    await bot.start()
    await bot.pass_time(2, lambda: any("Support" in each for each in changes(bot)))
    assert len(changes(bot)) == 1


async def test_a_restart_is_needed_until_the_key_is_put_back(bot):
    await change(bot, ispring={"namespace": "https", "retry_minutes": 5})
    await change(bot, ispring={"retry_minutes": 6})
    assert (await readiness(bot))["needs_restart"] == "ispring.namespace"
    await change(bot, ispring={"namespace": "http", "retry_minutes": 7})
    assert "needs_restart" not in await readiness(bot)
