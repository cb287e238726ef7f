"""A mistake in bot.toml gets the advice that fits it, and no other."""

import re
import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.config.errors import syntax_mistake
from bot.config.model import Config
from bot.domain.errors import SetupError
from bot.domain.policy import Power

ABOVE, BELOW = 'channel = "C1"  # it\'s “ours”\n[[approvers]]\n', "\n\n# Don't go.\n[limits]\n"


def complaint(tmp_path, toml):
    (tmp_path / "bot.toml").write_text(toml, "utf-8")
    with pytest.raises(SetupError) as caught:
        Config.load(tmp_path / "bot.toml")
    return str(caught.value).partition("bot.toml: ")[2]


QUOTES = [
    ("who = [“U1”, „U2“]", "not curly", 'who = ["U1", "U2"]'),
    ('name = "Sales rep”  # ours', "not curly", 'name = "Sales rep"  # ours'),
    ("name = ‘Kate’s team’", "not curly", 'name = "Kate’s team"'),
    ("name = Sales rep  # ours", "at both ends", 'name = "Sales rep"  # ours'),
    ("name = 2027 intake", "at both ends", 'name = "2027 intake"'),
    ("name = No", "at both ends", 'name = "No"'),
    ('name = "Sales, EMEA', "at both ends", 'name = "Sales, EMEA"'),
    ("name = 'Sales", "at both ends", 'name = "Sales"'),
    ('who = [U1, "U2", U3"]', "at both ends", 'who = ["U1", "U2", "U3"]'),
    ("may = [create, change]", "at both ends", 'may = ["create", "change"]'),
    ('who = ["U1, "U2"]', "at both ends", 'who = ["U1", "U2"]'),
    ("channel = #learning", "at both ends", 'channel = "#learning"'),
    ('email_text = "Press "Start" now"', "Inside text", r'email_text = "Press \"Start\" now"'),
    ('email_text = """Welcome', "three quotes", None),
    ("who = [“U1” “U2”]", "curly ones. The items of a list", 'who = ["U1", "U2"]'),
]
OTHERS = [
    ('who = ["U1" "U2"]', "one comma", 'who = ["U1", "U2"]'),
    ('who = ["U1"; "U2",, "U3"]', "one comma", 'who = ["U1", "U2", "U3"]'),
    ('who = ["U1", "U2"  # both', "must close with ]", 'who = ["U1", "U2"]  # both'),
    ('who = ["U1",', "must close with ]", 'who = ["U1",]'),
    ('who = "U1", "U2"', "square brackets", 'who = ["U1", "U2"]'),
    ('who = ("U1", "U2")', "square brackets", 'who = ["U1", "U2"]'),
    ('who: ["U1"]', "Put = between", 'who = ["U1"]'),
    ('who ["U1"]', "Put = between", 'who = ["U1"]'),
    ('who = ["U1"],', "No comma or semicolon", 'who = ["U1"]'),
    ('name = "Rep";', "No comma or semicolon", 'name = "Rep"'),
    ('who\xa0= ["U1"]', "invisible", 'who = ["U1"]'),
    ('who = [\u200b"U1"]', "invisible", 'who = ["U1"]'),
    ("quorum =\xa02", "invisible", "quorum = 2"),
    ("quorum = 2 // both", "starts with #", "quorum = 2 # both"),
    ("expire after days = 7", "in place of spaces", "expire_after_days = 7"),
    (r'department = "Sales\EMEA"', "backslash twice", r'department = "Sales\\EMEA"'),
    (r'name = "The “A” team\EMEA"', "backslash twice", r'name = "The “A” team\\EMEA"'),
    ("learners = True  # all", "true or false", "learners = true  # all"),
    ("learners = no", "true or false", "learners = false"),
    ("learners = maybe", "true or false", None),
    ("expire_after_days = 7 days", "digits alone", None),
    ("retention_days = 1,5", "digits alone", None),
    ("quorum = two", "whole number", None),
    ("quorum = 02", "whole number", None),
    ("name =   # later", "Nothing follows", None),
    ("[[presets]", "as many ]", "[[presets]]"),
    ("[approval", "as many ]", "[approval]"),
    ("[Sales team]", "A heading stands alone", None),
    ("[approvers]", "This table is there already", None),
    ('who = ["U1"] quorum = 2', "one setting on each line", None),
    ('name = "a" department = "b"', "one setting on each line", None),
    ("Ask Kate's boss first", "put # before it", None),
    ("  ask Kate first", "put # before it", None),
]


@pytest.mark.parametrize(("line", "advice", "mended"), QUOTES + OTHERS)
def test_a_line_that_is_not_toml(tmp_path, line, advice, mended):
    for below in (BELOW, "\n", ""):
        said = complaint(tmp_path, ABOVE + line + below)
        assert said.startswith("not valid TOML: line 3: ")
        assert advice in said
        assert ("quote" in said) == ((line, advice, mended) in QUOTES)
        assert syntax_mistake(Config, ABOVE + line + below).mended == mended


@pytest.mark.parametrize(
    ("toml", "words"),
    [
        ('who = [\n  "U1"  # Ana\n  # and\n  "U2",\n]', "line 4: The items of a list need one comma"),
        ('who = [\n  "U1",\n  "U2",\nquorum = 2', "line 5: A list that opens with [ must close"),
        ('who = [\n  "U1",\n  U2,\n]', "line 5: Text needs straight quotes at both ends"),
        ('who = [\n"U1",\nkate@example.com\n]', "line 5: Text needs straight quotes at both ends"),
        ('who = [\n  "U1",\n  “U2”,\n]', "line 5: Text needs straight quotes, like"),
        ('who = ["U1"]\nwho = [\n"U2"]', "line 4: This key is there already"),
        ("[approval]\n[approval]", "line 4: This table is there already"),
        ("who = []\nquorum = 1.5", "approvers[1].quorum: must be a whole number"),
        ("who = []\nquorum = 0", "must be greater than or equal to 1"),
        ("who = [7]", "who[1]: must be text. Put it in straight quotes"),
        ('who = ["kate@example.com"]', "`ispring-bot init` can look it up"),
        ('who = []\n[requesters]\nwho = ["U1"]', "needs double brackets: [[requesters]]"),
        ("who = []\n[[approval]]", "single brackets: [approval]"),
        ('who = []\n[approval]\nlearners = "all"', "must be true or false"),
        ('who = []\n[[presets]]\nname = ["Rep"]', "must be one value"),
        ('who = []\n[ispring]\ncreate_with = "SOAP"', 'must be "soap" or "rest"'),
    ],
)
def test_a_mistake_over_several_lines_or_in_a_value(tmp_path, toml, words):
    assert words in complaint(tmp_path, ABOVE + toml + BELOW)


def test_a_file_saved_as_rich_text_and_a_secret_in_the_wrong_file(tmp_path):
    assert "Save it as plain text" in complaint(tmp_path, '{\\rtf1\\ansi\nchannel = "C1"}')
    assert "planted" not in complaint(tmp_path, "SLACK_BOT_TOKEN=xoxb-planted")


SOUND = ABOVE + 'who = [\n  "U1",  # Ana\n  "U2",\n]\nroles = ["A", "B"]\nquorum = 2' + BELOW


@settings(max_examples=200)
@given(st.integers(0, len(SOUND)), st.integers(0, 3), st.text("\"'“[]{}=,#\\\n\r\0 a1.", max_size=3))
def test_whatever_is_typed_a_broken_file_gets_one_of_its_lines_named(at, cut, typed):
    text = SOUND[:at] + typed + SOUND[at + cut :]
    mistake = syntax_mistake(Config, text)
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        assert re.fullmatch(r"line \d+: [A-Z].+", str(mistake))
        assert mistake.mended != text.split("\n")[mistake.line - 1]
    else:
        assert mistake is None


@pytest.mark.parametrize("value", ['["create", "delete"]', '["Change"]', '"change"', "true", "[1]", "{}"])
def test_a_mistake_in_may_names_every_power(tmp_path, value):
    said = complaint(tmp_path, f"{ABOVE}who = []\nmay = {value}")
    assert said.startswith("approvers[1].may")
    assert [power for power in Power if f'"{power}"' not in said] == []
