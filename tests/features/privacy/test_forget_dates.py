import asyncio

from bot.commands.forget import forget_person
from tests.changes.steps import approved
from tests.lifecycle import SETTINGS, day, jump_to, to_march, user_of
from tests.remains import remains
from tests.world import PUBLISHER, holding, shows


async def test_a_forgotten_person_s_role_still_ends_and_nothing_links_it_to_them(world, monkeypatch, capsys):
    to_march(world)
    await world.start(**SETTINGS)
    fields = {**PUBLISHER, "courses": ["Fire Safety"], "end": day(30), "role_end": day(9)}
    card = await approved(world, await world.ask("zoe.q", **fields))
    await world.reply(card, "✅ Created")
    await shows(card, "📚 Enrolled")
    zoe = await user_of(world, "zoe.q")
    monkeypatch.chdir(world.folder)
    monkeypatch.setenv("DATABASE_URL", world.env["DATABASE_URL"])

    await asyncio.to_thread(forget_person, "zoe.q@example.com", "")

    assert remains(world, "zoe.q") == []
    assert world.sql("SELECT request_id FROM terms") == [("",), ("",)]
    assert "is still to come" in capsys.readouterr().out
    jump_to(world, 10)
    ending = await shows(await holding(world.cards, "→ Learner"), "✅ Changed")
    assert "in request" not in ending.text
    assert list(zoe.roles) == [world.account.id_of("Learner")]
