"""Values as they arrive from Docker, a password generator or the wrong page of Slack."""

import re

import pytest
import sqlalchemy as sa
from hypothesis import assume, given
from hypothesis import strategies as st

from bot.config.settings import Settings, StorageSettings
from bot.domain.errors import SetupError


@pytest.mark.parametrize("quotes", ["'{}'", '"{}" # a comment', "“{}”"])
async def test_quotes_are_named_around_every_variable(doctor, quotes):
    names = [name.upper() for name in Settings.model_fields]
    (failure,), output = await doctor(**dict.fromkeys(names, quotes.format("planted")))
    assert failure.startswith("FAIL  Remove the quotes around")
    assert [name for name in names if name not in failure] == []
    assert "planted" not in output


async def test_quotes_that_may_belong_to_a_password_are_kept_and_named(world, doctor, log):
    world.ispring.password = "'with quotes'"
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    failures, output = await doctor()
    assert (failures, "warn  ISPRING_PASSWORD has quotes around it" in output) == ([], True)
    await world.start()
    assert "ISPRING_PASSWORD has quotes around it" in "".join(log.lines)


@pytest.mark.parametrize(
    ("token", "words"),
    [
        ("xoxe.xoxb-1-planted", "has token rotation on"),
        ("xoxe-1-planted", "has token rotation on"),
        ("xoxe.xoxp-1-planted", "a user's or configuration token"),
    ],
)
async def test_a_rotating_token_is_named_before_it_expires(world, doctor, token, words):
    world.env["SLACK_BOT_TOKEN"] = world.slack.bot_token = token
    (failure,), output = await doctor()
    assert (words in failure, "SLACK_BOT_TOKEN" in failure, "planted" in output) == (True, True, False)


def read(url):
    return sa.make_url(StorageSettings(database_url=url).database_url.get_secret_value())


@given(
    user=st.sampled_from(["bot", "bot@server"]),
    password=st.text("ab1@:/?#[]&=+$ \\'\"ü", min_size=1),
    options=st.sampled_from([{}, {"sslmode": "require"}, {"application_name": "a@b"}]),
)
def test_a_database_password_needs_no_escaping(user, password, options):
    query = "".join(f"?{name}={value}" for name, value in options.items())
    assume(not re.search(r"/[^/@?]*\?[ab]+=", password))
    url = read(f"postgres://{user}:{password}@db.test:5432/bot{query}")
    assert (url.username, url.password, url.query) == (user, password, options)
    assert (url.host, url.port, url.database) == ("db.test", 5432, "bot")


@pytest.mark.parametrize(
    "rest",
    [
        "bot:p%40ss%2F%25@[::1]:5432/bot",
        "bot:100%@db/bot",
        "bot:@/bot?host=/run/pg",
        "db/bot?password=a@b",
        "",
    ],
)
def test_an_address_that_was_sound_keeps_its_meaning(rest):
    assert read(f"postgresql://{rest}") == sa.make_url(f"postgresql+psycopg://{rest}")


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://bot:planted/bot",
        "postgresql://bot:planted@db:port/bot",
        "postgresql://bot:planted@db..test/bot",
        "postgresql://bot:planted@/bot?host=db..test",
        "postgresql://bot:a@planted/b@db",
        "postgresql://bot:a@planted/b?c=@db/bot",
        "postgresql://bot:planted%00@db/bot",
        "postgresql://bot:planted\n@db/bot",
        "sqlite:///?planted=1",
    ],
)
def test_an_address_that_cannot_be_read_is_named_and_not_quoted(tmp_path, monkeypatch, url):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DATABASE_URL", url)
    with pytest.raises(SetupError, match="DATABASE_URL must be") as caught:
        StorageSettings.load()
    assert "planted" not in str(caught.value)
