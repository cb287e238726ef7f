"""The design card's job needs nothing of `features/`."""

import shutil
from pathlib import Path

import bot
from tests.world import PUBLISHER, shows


async def test_an_approved_account_is_created_by_a_bot_that_has_no_features(world, tmp_path):
    copy = tmp_path / "bare" / "bot"
    shutil.copytree(Path(bot.__file__).parent, copy, ignore=shutil.ignore_patterns("features"))
    (copy / "wiring" / "features.py").write_text("FEATURES = ()\n")
    world.env["PYTHONPATH"] = str(copy.parent)
    await world.spawn()

    card = await world.ask(**PUBLISHER)
    await world.admin.click(await world.question(card), "Approve")

    await shows(card, "✅ Created")
    words = (await world.lead.command("help")).text
    assert ("status" in words, "import" in words) == (True, False)
