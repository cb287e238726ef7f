"""`ispring-bot demo`: its story, and its page in a real browser."""

import asyncio
import os
import re
import shutil
import sys
from contextlib import asynccontextmanager
from datetime import date, timedelta

import aiohttp
import pytest
from playwright.async_api import async_playwright, expect

from bot.sandbox.page.server import Page
from bot.sandbox.process import isolated
from tests.changes.steps import POWERS, account

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
HOSTILE = "<img src=x onerror=alert(1)>*b*"
expect.set_options(timeout=20_000)


@pytest.mark.new_database
async def test_the_story_plays_and_ignores_real_settings(world):
    code, output, _ = await world.cli(
        "demo", env={"DATABASE_URL": "sqlite:///real.db", "ISPRING_SOAP_URL": world.ispring.url}
    )
    assert code == 0
    for words in (
        "both simulated",
        "SOAP addUser ana@example.com → created",
        "a person can have only one",
        "Created · approved by Adam Admin",
        "Denied by Adam Admin",
        "iSpring has no free seats",
        "ana@example.com already has an account",
        "[Change their account]",
        "Changed · approved by Adam Admin",
        "ana@example.com: Learner + Publisher in Sales, active",
        "REST setStatus eli@example.com → ok",
        "eli@example.com: Learner in Sales, inactive",
        "eli@example.com: Learner in Support, active",
        "Scheduled for the morning of",
    ):
        assert words in output
    assert (list(world.folder.iterdir()), world.ispring.calls) == ([], [])


@pytest.fixture
async def site(world):
    await world.start(**POWERS)
    site = Page(world.company)
    await site.start()
    yield site
    await site.stop()


@pytest.fixture
async def page(site):
    async with visiting(site.url) as page:
        yield page


@asynccontextmanager
async def visiting(url):
    if not (chromium := shutil.which("chromium")):
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)("there is no chromium on PATH")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium, args=QUIET)
        page, trouble = await browser.new_page(viewport={"width": 1500, "height": 900}), []
        page.on("pageerror", trouble.append)
        page.on("dialog", trouble.append)
        page.on("request", lambda request: request.url.startswith(url) or trouble.append(request.url))
        await page.goto(url)
        yield page
        await browser.close()
    assert trouble == []


def button(within, name):
    return within.get_by_role("button", name=name).last


async def say(page, text):
    await page.get_by_label("Message").fill(text)
    await page.keyboard.press("Enter")


async def choose(page, block, label):
    await page.locator(f"[id^=input-{block}]").fill(label)
    await page.get_by_role("option", name=re.compile(f"{label}$")).click()


async def test_a_visitor_asks_is_refused_approves_and_sees_the_soap_call(page, world):
    modal, thread, ispring = page.locator("#modal"), page.locator("#thread"), page.locator("#ispring")
    await expect(page.locator("#banner")).to_contain_text("Simulator")
    # As with --no-bot, this page did not start the bot.
    await expect(page.get_by_text("The date cannot move")).to_be_visible()
    await expect(page.locator("#days")).to_be_hidden()
    await say(page, "/ispring add Sales")
    await choose(page, "person", "Kate Smith")
    await expect(page.locator("[id^=input-email]")).to_have_value("kate@example.com")
    await page.locator("[id^=input-last_name]").fill(HOSTILE)
    await choose(page, "roles", "Coach")
    await expect(modal).to_contain_text("Departments they manage")
    await choose(page, "roles", "Account Administrator")
    await choose(page, "managed_departments", "Americas")
    await button(modal, "More options").click()
    await page.get_by_label("Type a password").check()
    await page.locator("#input-password").fill("typed-in-the-page")
    await button(modal, "Request").click()
    await expect(modal.get_by_role("alert")).to_contain_text("a person can have only one")
    await button(modal, "Coach").click()
    await expect(modal).not_to_contain_text("Departments they manage")
    await button(modal, "Request").click()
    await expect(page.locator("#content")).to_contain_text(f"Kate {HOSTILE}")

    await button(page, "1 reply").click()
    for who, outcome in (
        ("Otto Outsider", "Only an approver"),
        ("Adam Admin", "Created · approved by Adam Admin"),
    ):
        await button(page, who).click()
        await thread.get_by_role("button", name="Approve", exact=True).click()
        await button(page.locator("#confirm"), "Grant it").click()
        await expect(thread).to_contain_text(outcome)
    await expect(thread).not_to_contain_text("Only an approver")
    await expect(ispring).to_contain_text("Account Administrator in Sales")
    await expect(ispring).to_contain_text("<password>••••••</password>")
    assert not [
        secret for secret in ("typed-in-the-page", *world.ispring.tokens) if secret in await page.content()
    ]
    assert await page.locator("img").count() == 0


async def test_a_visitor_imports_from_home_with_the_switches_on(page, world):
    content, modal = page.locator("#content"), page.locator("#modal")
    await page.get_by_label("Out of seats").check()
    await button(page, "Home").click()
    await button(content, "Import a spreadsheet").click()
    sheet = {
        "name": "team.csv",
        "mimeType": "text/csv",
        "buffer": b"Email,Department\nana@example.com,Sales\nben,Sales",
    }
    await page.locator("#input-file").set_input_files(sheet)
    await button(modal, "Preview").click()
    await expect(modal).to_contain_text("Row 3: “ben” is not an e-mail address")
    await button(modal, "Import 1 person").click()
    await expect(content).to_contain_text("1 failed")

    await page.get_by_label("Out of seats").uncheck()
    await page.get_by_label("Lose the reply").check()
    await button(content, "Retry").click()
    await expect(content).to_contain_text("1 created")
    assert "unconfirmed" in [entry["state"] for entry in world.audit()]
    await button(page, "# learning").click()
    await button(content, "replies").click()
    async with page.expect_download() as download:
        await page.get_by_role("link", name="report.csv").last.click()
    assert "ana@example.com" in (await (await download.value).path()).read_text("utf-8-sig")


async def test_a_visitor_promotes_a_learner_and_rehires_another(page, world):
    content, modal, accounts = page.locator("#content"), page.locator("#modal"), page.locator("#accounts")
    kate, _ = account(world, "kate"), account(world, "eli")
    await say(page, "/ispring add @Kate")
    await expect(modal).to_contain_text("already has an account")
    await button(modal, "Change their account").click()
    await expect(modal).to_contain_text("Only what you alter")
    await choose(page, "roles", "Publisher")
    await choose(page, "managed_departments", "Americas")
    await page.get_by_label("Generate a password").check()
    await button(modal, "Request").click()
    await expect(modal).to_be_hidden()
    await button(page, "1 reply").click()
    await button(page, "Adam Admin").click()
    await page.locator("#thread").get_by_role("button", name="Approve", exact=True).click()
    await expect(accounts).to_contain_text("Learner + Publisher in Sales, active")
    await expect(page.locator("#calls")).to_contain_text('"password": "••••••"')
    assert kate.password not in await page.content()

    await say(page, "/ispring deactivate eli@example.com")
    await button(modal, "Deactivate").click()
    await expect(accounts).to_contain_text("Learner in Sales, inactive")
    await button(content, "Reactivate").click()
    await button(modal, "Reactivate").click()
    await expect(accounts).to_contain_text("Learner in Sales, active")


@pytest.fixture
async def demo_url(tmp_path):
    demo = await asyncio.create_subprocess_exec(
        *(sys.executable, "-u", "-m", "bot", "demo", "--serve"),
        cwd=tmp_path,
        env=isolated({}),
        stdout=asyncio.subprocess.PIPE,
    )
    try:
        yield re.search(r"http://[\d.:]+(?=/ and)", (await demo.stdout.readuntil(b"Ctrl-C")).decode())[0]
    finally:
        demo.terminate()
        await demo.communicate()
    assert demo.returncode == 0


async def test_a_visitor_moves_the_date_frees_a_seat_and_sees_someone_leave(demo_url):
    async with visiting(demo_url) as page:
        content, modal = page.locator("#content"), page.locator("#modal")
        finn, gil, ida, max_ = (
            page.locator(".account", has_text=f"{name}@") for name in ("finn", "gil", "ida", "max")
        )
        await expect(content).to_contain_text("Scheduled for the morning")
        today = date.fromisoformat((await page.locator("#today").inner_text())[-10:])
        await say(page, "/ispring add gil@example.com Sales rep")
        await choose(page, "roles", "Publisher")
        await choose(page, "managed_departments", "Americas")
        await button(modal, "More options").click()
        await page.get_by_label("Last day of the role").fill(str(today - timedelta(1)))
        await button(modal, "Request").click()
        await expect(modal.get_by_role("alert")).to_contain_text("in the past")
        await page.get_by_label("Last day of the role").fill(str(today + timedelta(4)))
        await button(modal, "Request").click()
        await expect(content.locator("article").last).to_contain_text("gil@example.com")
        await button(content.locator("article").last, "1 reply").click()
        await button(page, "Adam Admin").click()
        await page.locator("#thread").get_by_role("button", name="Approve", exact=True).click()
        await expect(gil).to_contain_text("Publisher in Sales")
        await expect(gil).to_contain_text(f"Fire Safety, due {today + timedelta(14)}")

        await page.get_by_label("Lose the event").check()
        await page.get_by_label("Max Moreau").check()
        await expect(finn).to_have_count(0)
        await button(page, "Next day").click()
        await expect(finn).to_contain_text(f"Scheduled deactivation when {today + timedelta(7)} ends")
        await button(page, "Messages").click()
        await expect(content).to_contain_text("deactivated in Slack")
        await button(content, "Deactivate").click()
        await expect(max_).to_contain_text("inactive")

        await say(page, "/ispring seats")
        await expect(modal).to_contain_text("never signed in")
        await modal.get_by_label("ida@example.com").check()
        await button(modal, "Deactivate").click()
        await expect(ida).to_contain_text("inactive")
        await button(modal, "Close all").click()

        await button(page, "Seven days").click()
        await expect(gil).to_contain_text("Learner in Sales, active")
        await expect(finn).to_contain_text("inactive")
        await expect(page.locator("#today")).to_contain_text(str(today + timedelta(8)))
        await expect(button(page, "Lena Lead").get_by_title("Unread")).to_be_visible()
        await button(page, "Lena Lead").click()
        await expect(content).to_contain_text(f"is {today + timedelta(7)}")


async def test_other_sites_cannot_drive_the_page(site):
    async with aiohttp.ClientSession() as session:
        async with session.get(f"{site.url}/state", headers={"Host": "evil.example"}) as reply:
            assert reply.status == 403
        async with session.post(f"{site.url}/act", data='{"user": "U0LEAD", "do": "home"}') as reply:
            assert reply.status == 403
