"""A second run of `init` offers to mend what fails, and changes nothing else."""

import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.commands.doctor.names import Seen
from bot.commands.init.toml_text import replaced
from bot.domain.errors import SetupError
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN

SOUND = f'channel = "{CHANNEL}"\n[[approvers]]\nwho = ["{ADMIN}"]\n'
FAULTY = """# Ours. "U0GONE" was here first.
channel = "C0GONE"   # the old one

[[approvers]]
who = [
  # The LMS team
  "U0ADMIN",   # on leave in May
  "U0GONE",  # Gus
  'sara@example.com',
]

[[requesters]]
who = ["U0GONE", "U0LEAD"]  # both shifts
departments = ["Sails"]

[[approvers]]
who = [“U0ADMIN”]
"""
MENDED = """# Ours. "U0GONE" was here first.
channel = "C0LEARNING"   # the old one  # C0LEARNING is #learning

[[approvers]]
who = [
  # The LMS team
  "U0ADMIN",   # on leave in May
  # "U0GONE",  # Gus
  "U0KATE",  # Kate Smith
  "U0SECOND",  # Sara Second
]

[[requesters]]
who = ["U0LEAD"]  # both shifts
departments = ["Sales"]

[[approvers]]
who = ["U0ADMIN"]
"""


def files(init):
    return {path.name: path.read_bytes() for path in init.env_file.parent.iterdir()}


@pytest.mark.parametrize(
    ("way", "encoding", "newline"), [("piped", "utf-8", "\n"), ("typed", "utf-16", "\r\n")]
)
async def test_bot_toml_is_mended_and_keeps_its_comments(init, way, encoding, newline):
    init.write_env()
    init.toml_file.write_text(FAULTY, encoding, newline=newline)
    answers = ["y", "y", "#learning", "y", "yes", "kate@example.com", "Y", "nobody", "y", "Sale", "Sales"]
    await getattr(init, way)(*answers)
    assert init.toml_file.read_bytes().decode() == MENDED.replace("\n", newline)


async def test_env_is_mended_and_keeps_its_comments_its_mode_and_its_link(world, init):
    def content(bot_token, address, key, more=""):
        return (
            f"# Slack\n\nexport SLACK_BOT_TOKEN={bot_token}  # from Kate's app\n"
            f"SLACK_APP_TOKEN={init.tokens[1]}\nISPRING_ACCOUNT_URL={address}\n"
            f"ISPRING_CLIENT_ID={key}\nISPRING_CLIENT_SECRET={key} # old\nOTHER=kept{more}"
        )

    real, ispring = world.folder / "secrets", world.ispring
    real.write_text(content("xoxb-old", f"{ispring.url}/users", "'a # b'"))
    real.chmod(0o640)
    init.env_file.symlink_to(real)
    init.toml_file.write_text(SOUND)
    await init.piped("y", init.tokens[0], "y", "y", ispring.email, ispring.password)
    added = f"\nISPRING_EMAIL='{ispring.email}'\nISPRING_PASSWORD='{ispring.password}'\n"
    assert real.read_text() == content(f"'{init.tokens[0]}'", f"'{ispring.url}'", "", added)
    assert real.stat().st_mode & 0o777 == 0o640
    assert files(init).keys() == {".env", "secrets", "bot.toml", "bot.db"}


async def test_nothing_changes_without_a_yes(world, init):
    init.write_env(SLACK_APP_TOKEN="xapp-old", ISPRING_CLIENT_SECRET="old")
    init.toml_file.write_text(FAULTY.replace("“", '"').replace("”", '"'))
    before = files(init)
    assert (await init.piped()).count("[y/N]") == 6
    await init.piped(*init.secrets, *init.people, unread=7)
    await init.typed("what?", *"n" * 6)
    assert files(init) == before


async def test_a_sound_setup_and_an_outage_get_no_offer(world, init):
    init.write_env()
    init.toml_file.write_text(SOUND)
    await init.typed()
    init.toml_file.write_text(SOUND.replace(ADMIN, "U0GONE"))
    for failing in ("users.info", "auth.test"):
        world.slack.mishaps.next(failing, 9, status=503)
        world.ispring.mishaps.next("token", status=503)
        assert "  no  " not in await init.piped("y", unread=1)


async def test_a_wrong_address_can_be_changed_though_it_looks_like_an_outage(world, init):
    init.write_env()
    init.toml_file.write_text(SOUND)
    await world.ispring.stop()
    before = files(init)
    assert "the wrong address? [y/N]" in await init.typed("")
    assert files(init) == before
    await init.typed("y", other := world.slack.url, "")
    assert init.env["ISPRING_ACCOUNT_URL"] == other


async def test_a_name_that_slack_cannot_look_up_never_replaces_an_id(world, init):
    init.write_env()
    init.toml_file.write_text(SOUND.replace(ADMIN, "U0GONE"))
    world.slack.mishaps.next("users.lookupByEmail", status=503)
    await init.typed("y", "adam@example.com", "")
    assert tomllib.loads(init.toml_file.read_text())["approvers"] == [{"who": [ADMIN]}]


async def test_the_old_channel_s_name_does_not_stay_beside_the_new_id(init):
    init.write_env()
    init.toml_file.write_text(SOUND.replace(f'"{CHANNEL}"', '"C0GONE"  # #old'))
    await init.typed("y", "#learning")
    assert init.toml_file.read_text() == SOUND.replace("\n", "  # #learning\n", 1)


async def test_a_script_for_bot_toml_alone_is_not_thrown_by_an_offer(init):
    init.env_file.write_text("# The secrets come from elsewhere.\n")
    await init.piped(*init.people)
    assert (init.env, init.policy) == ({}, (CHANNEL, [ADMIN, SECOND_ADMIN], [LEAD]))


async def test_a_bot_toml_written_by_hand_before_the_first_run(init):
    init.toml_file.write_text('command = "/learn"\n[[requesters]]\nwho = ["@team-leads"]')
    output = await init.piped(*init.secrets, "y", "#learning", "y", "adam@example.com", "y")
    assert ("%2Flearn" in output, init.policy) == (True, (CHANNEL, [ADMIN], ["S0LEADS"]))


async def test_what_comes_from_the_environment_is_not_mended_in_env(init):
    init.write_env(ISPRING_CLIENT_SECRET="")
    init.toml_file.write_text(SOUND)
    init.environment["SLACK_BOT_TOKEN"] = "xoxb-old"
    output = await init.typed("y", *init.key)
    assert "SLACK_BOT_TOKEN comes from the environment" in output
    assert "ISPRING_CLIENT_SECRET is missing" in output


async def test_an_edit_made_while_a_question_waits_is_not_overwritten(init):
    init.write_env()
    init.toml_file.write_text(SOUND.replace(CHANNEL, "C0GONE"))
    with pytest.raises(SetupError, match="was changed meanwhile"):
        await init.typed("y", lambda: init.toml_file.write_text(SOUND), "#learning")
    assert init.toml_file.read_text() == SOUND


@pytest.mark.parametrize("content", [b"# B\xfcro\n", b"Ask Kate\n", b"channel = 1\napprovers = [1]\n"])
async def test_what_init_cannot_mend_is_left_to_doctor(init, content):
    init.write_env()
    init.toml_file.write_bytes(content)
    await init.typed()
    assert init.toml_file.read_bytes() == content


GAPS = st.sampled_from(["", " ", "\n  ", '  # "U1", ]\n'])
ITEMS = st.lists(st.tuples(GAPS, st.sampled_from(['"U1"', "'U1'", '"U#2"', '"""U3"""']), GAPS), max_size=3)


@settings(max_examples=200)
@given(ITEMS, st.sampled_from(["", ","]), st.integers(0, 2), st.integers(0, 2), st.booleans())
def test_one_value_changes_and_every_comment_stays_in_any_layout(items, comma, index, count, inline):
    array = f"[{','.join(map(''.join, items))}{comma if items else ''}]"
    text = 'a = ["U1"]\nb = []\n' + (f"t = [{{who = {array}}}]" if inline else f"[[t]]\nwho = {array}")
    expected, new = tomllib.loads(text), [Seen(f"U9{n}", 'Ana "A"\n') for n in range(count)]
    index = index % len(items) if items else 0
    expected["t"][0]["who"][index : index + 1] = [each.id for each in new]
    changed = replaced(text, ("t", 0, "who", index)[: 4 if items else 3], new)
    assert tomllib.loads(changed) == expected
    assert changed.count('# "U1", ]') == text.count('# "U1", ]')
