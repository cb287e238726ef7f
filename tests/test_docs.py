"""The manual agrees with the product."""

import re
import tomllib
from pathlib import Path

from bot.config import model
from bot.config.settings import Settings

ROOT = Path(__file__).parents[1]
REFERENCE = (ROOT / "docs" / "configuration.md").read_text("utf-8")


def test_every_setting_is_in_the_reference():
    tables = [
        each for each in vars(model).values() if isinstance(each, type) and issubclass(each, model._Table)
    ]
    keys = {key for table in tables for key in table.model_fields} | {
        key.upper() for key in Settings.model_fields
    }
    assert [key for key in keys if not re.search(rf"[`.\[]{key}[`\]]|\b{key} = ", REFERENCE)] == []


def test_the_examples_of_bot_toml_are_valid():
    examples = "".join(re.findall(r"(?s)```toml\n(.*?)```", REFERENCE))
    loaded = model.Config.model_validate(tomllib.loads(examples))
    assert loaded.directory.read().departments.find("SAL").name == "Acme / Sales"


def test_every_link_leads_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {path}"
            assert not anchor or f"# {anchor.replace('-', ' ')}\n" in target.read_text("utf-8").lower()


def test_every_source_file_that_a_page_names_is_there():
    paths = [f"/{each.relative_to(ROOT)}" for top in ("bot", "tests") for each in (ROOT / top).rglob("*")]
    for page in ROOT.glob("docs/*.md"):
        for name in re.findall(r"`([\w/]+\.py)`", page.read_text("utf-8")):
            assert any(each.endswith(f"/{name}") for each in paths), f"{page.name}: {name}"
