import asyncio

from bot.commands.forget import forget_person
from tests.changes.steps import approved
from tests.lifecycle import day, jump_to, user_of
from tests.remains import remains
from tests.world import PUBLISHER, holding, shows


async def test_a_forgotten_person_s_role_still_ends_and_nothing_links_it_to_them(bot, monkeypatch, capsys):
    fields = {**PUBLISHER, "courses": ["Fire Safety"], "end": day(30), "role_end": day(9)}
    card = await approved(bot, await bot.ask("zoe.q", **fields))
    await bot.reply(card, "✅ Created")
    await shows(card, "📚 Enrolled")
    zoe = await user_of(bot, "zoe.q")
    monkeypatch.chdir(bot.folder)
    monkeypatch.setenv("DATABASE_URL", bot.env["DATABASE_URL"])

    await asyncio.to_thread(forget_person, "zoe.q@example.com", "")

    assert remains(bot, "zoe.q") == []
    assert bot.sql("SELECT request_id FROM terms") == [("",), ("",)]
    assert "is still to come" in capsys.readouterr().out
    jump_to(bot, 10)
    ending = await shows(await holding(bot.cards, "→ Learner"), "✅ Changed")
    assert "in request" not in ending.text
    assert list(zoe.roles) == [bot.account.id_of("Learner")]
