"""`forget` follows a person through changes of login, e-mail and name, and no further."""

import asyncio

import pytest

from bot.commands.forget import forget_person
from bot.domain.errors import SetupError
from bot.sandbox.serving import until
from tests.changes.steps import POWERS, account, approved, asked, found, opened
from tests.features.privacy.test_forget import ZOE, created
from tests.remains import remains
from tests.world import holding, shows, told

MARRIED = {"login": "zq.88", "email": "quill@example.com", "last_name": "Quillfeather"}


@pytest.fixture
async def forget(world, monkeypatch):
    await world.start(**POWERS | {"ispring": {}})
    monkeypatch.chdir(world.folder)
    for name, value in world.env.items():
        monkeypatch.setenv(name, value)
    return lambda key: asyncio.to_thread(forget_person, key, "")


async def changed(world, login, /, **fields):
    return await shows(await approved(world, await asked(world, f"change {login}", **fields)), "✅ Changed")


async def cancelled(world, login, /, **fields):
    card = await asked(world, f"change {login}", **fields)
    await world.lead.click(card, "Cancel request")
    return await shows(card, "Cancelled")


@pytest.mark.parametrize(("key", "engine_name"), [("zg.77", "sqlite"), ("quill@example.com", "postgresql")])
async def test_nothing_is_left_under_the_old_or_the_new_addresses(world, forget, key):
    await created(world, **ZOE, job_title="Falconer")
    rename = await changed(world, "zg.77", **MARRIED, job_title="Cooper", reason="No Falconer, now Cooper")
    off = await shows(await asked(world, "deactivate zq.88"), "✅ Deactivated")
    account(world, "ben", job_title="Aide to Zoë Groß")
    other = await shows(await asked(world, "change ben@example.com", job_title="Aide to zq.88"), "✅")
    values = [*ZOE.values(), *MARRIED.values(), "Falconer", "Cooper", next(iter(world.account.users))]
    assert remains(world, *values) == values

    await forget(key)

    assert remains(world, *values, "ben@example.com") == ["ben@example.com"]
    assert "Aide to forgotten-" in await world.details(other)
    for card in (rename, off):
        assert "forgotten-" in await world.details(card)
    assert "Recent requests" not in (await found(world, "zq.88")).text
    await world.lead.click(off, "Reactivate")
    await told(world.lead, "no longer has this account")


@pytest.mark.parametrize(("key", "kept"), [("zq.88", "Newcomer"), ("zg.77", "Quillfeather")])
async def test_a_login_that_went_to_someone_else_does_not_make_two_people_one(world, forget, key, kept):
    await created(world, **ZOE)
    await changed(world, "zg.77", **MARRIED)
    await created(world, "zed", login="zg.77", first_name="Zed", last_name="Newcomer")
    await forget(key)
    assert remains(world, "Newcomer", "Quillfeather") == [kept]
    erased = [each["login"] != "zg.77" for each in world.audit() if each["action"] == "submitted"]
    assert erased == [key == "zq.88", key == "zq.88", key == "zg.77"]


async def test_an_address_that_was_only_asked_for_is_not_the_account_s(world, forget):
    account(world, last_name="Zebrowska")
    await cancelled(world, "ana@example.com", email="quill@example.com", login="quillon")
    for key in ("quillon", "quill@example.com"):
        await forget(key)
    assert remains(world, "quill", "Zebrowska") == ["Zebrowska"]


@pytest.mark.parametrize("login", ["corp\\quillon", 'zoe"quillon'])
async def test_a_login_that_json_escapes_is_found_in_someone_else_s_change(world, forget, login):
    account(world, last_name="Zebrowska")
    await cancelled(world, "ana@example.com", login=login, job_title=f"Aide to {login}")
    await forget(login)
    assert remains(world, "quillon", "Zebrowska") == ["Zebrowska"]


async def test_someone_else_s_change_must_end_first_and_is_then_not_sent_again(world, forget):
    await created(world, **ZOE)
    account(world, "ben", job_title="Aide to Zoë Groß", active=False)
    world.ispring.mishaps.next("setStatus", gate=(gate := asyncio.Event()))
    await (await opened(world, "reactivate ben@example.com")).submit()
    await until(lambda: world.ispring.called("setStatus"))
    with pytest.raises(SetupError, match="still open"):
        await forget("zg.77")
    world.account.seats = 0
    gate.set()
    await holding(world.cards, "no free seats")
    card = await shows(
        await asked(world, "reactivate ben@example.com", job_title="For zg.77"), "no free seats"
    )
    retry = card.button("Retry")
    await forget("zg.77")
    await world.lead.act(card, *retry)
    await told(world.lead, "nothing to retry")
    assert remains(world, *ZOE.values()) == []
