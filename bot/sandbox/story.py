"""The demo's story. Every line under a heading is read back from the simulators."""

from rich.console import Console
from rich.text import Text

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, Company
from bot.sandbox.serving import until
from bot.sandbox.slack.surfaces import Message


class Story:
    def __init__(self, company: Company, console: Console) -> None:
        self._company, self._console = company, console
        self._workspace, self._account = company.slack.workspace, company.ispring.account
        self._lead, self._admin = company.person(LEAD), company.person(ADMIN)
        self._calls_shown = 0

    async def play(self) -> None:
        self._heading("1. Lena, a team lead, asks for a learner. It is created at once.")
        await self._fill("Ana Ng")
        await self._outcome(await self._send())

        self._heading("2. She picks two administrative roles. The form refuses, and nobody is bothered.")
        await self._fill(
            "Ben Okafor", roles=["Department Administrator", "Publisher"], managed_departments=["Sales"]
        )
        self._show("form", (await self._lead.submit())["roles"])

        self._heading("3. She keeps one. Adam, an admin, approves it in the thread.")
        await self._lead.fill(
            roles=["Learner", "Department Administrator"], reason="Runs onboarding for Sales"
        )
        card = await self._send()
        await self._admin.click(await self._question(card), "Approve")
        await self._outcome(card)

        self._heading("4. She asks for an Account Administrator. Adam denies it.")
        await self._fill("Cy Park", roles=["Account Administrator"])
        card = await self._send()
        await self._admin.click(await self._question(card), "Deny")
        await self._admin.fill(reason="Department Administrator is enough for this.")
        await self._admin.submit()
        await self._outcome(card)

        self._heading("5. iSpring is out of seats, and says so.")
        seats, self._account.seats = self._account.seats, len(self._account.users)
        await self._fill("Dee Rossi")
        await self._outcome(await self._send())
        self._account.seats = seats

        self._heading("iSpring now holds:")
        for user in self._account.users.values():
            self._show("iSpring", f"{user.login}: {' + '.join(self._account.role_titles(user))}")
        if self._workspace.violations:
            raise RuntimeError(f"the bot broke Slack's rules: {self._workspace.violations}")

    async def _fill(self, name: str, **more: list[str]) -> None:
        first, last = name.split()
        await self._lead.command()
        await self._lead.fill(
            email=f"{first.lower()}@example.com", first_name=first, last_name=last, department="Sales", **more
        )

    async def _send(self) -> Message:
        before = len(self._workspace.cards(CHANNEL))
        if errors := await self._lead.submit():
            raise RuntimeError(f"the form was refused: {errors}")
        cards = self._workspace.cards
        return await until(
            lambda: next((each for each in cards(CHANNEL)[before:] if "Asked by" in each.text), None)
        )

    async def _question(self, card: Message) -> Message:
        question = (await until(lambda: self._workspace.thread(card)))[0]
        self._show("thread", question.text, question.buttons)
        return question

    async def _outcome(self, card: Message) -> None:
        await until(lambda: any(LEAD in each.mentions for each in (card, *self._workspace.thread(card))))
        calls = self._company.ispring.called("addUser")
        for call in calls[self._calls_shown :]:
            self._show("iSpring", f"SOAP addUser {call.login} → {call.outcome}")
        self._calls_shown = len(calls)
        self._show("card", card.text, card.buttons)

    def _heading(self, text: str) -> None:
        self._console.print(Text(f"\n{text}", "bold"))

    def _show(self, where: str, text: str, buttons: list[str] | None = None) -> None:
        lines = [*text.splitlines(), *([" ".join(f"[{each}]" for each in buttons)] if buttons else ())]
        for number, line in enumerate(lines):
            self._console.print(Text.assemble((f"{'' if number else where:>9} │ ", "cyan"), line))
