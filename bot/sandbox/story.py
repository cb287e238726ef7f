"""The demo's story. Every line under a heading is read back from the simulators."""

from datetime import timedelta

from rich.console import Console
from rich.text import Text

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, Company
from bot.sandbox.ispring.account import ACTIVE
from bot.sandbox.ispring.learning import today
from bot.sandbox.serving import until
from bot.sandbox.slack.surfaces import Message


class Story:
    """Plays a team lead and an admin through nine steps, and prints what Slack and iSpring then show."""

    def __init__(self, company: Company, console: Console) -> None:
        self._company, self._console = company, console
        self._workspace, self._account = company.slack.workspace, company.ispring.account
        self._lead, self._admin = company.person(LEAD), company.person(ADMIN)
        self._calls_shown = 0

    async def play(self) -> None:
        earlier = set(self._account.users)
        await self._new_accounts()
        await self._promotion()
        await self._rehire()
        await self._contractor()
        self._heading(f"iSpring now holds, besides {len(earlier)} older accounts:")
        for user in self._account.users.values():
            if user.id not in earlier:
                self._show_account(user.login)
        if self._workspace.violations:
            raise RuntimeError(f"the bot broke Slack's rules: {self._workspace.violations}")

    async def _new_accounts(self) -> None:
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
        taken = sum(user.status == ACTIVE for user in self._account.users.values())
        seats, self._account.seats = self._account.seats, taken
        await self._fill("Dee Rossi")
        await self._outcome(await self._send())
        self._account.seats = seats

    async def _promotion(self) -> None:
        self._heading("6. Lena asks for a Publisher: Ana, who has an account. The form offers to change it.")
        await self._fill("Ana Ng", roles=["Learner", "Publisher"], managed_departments=["Sales"])
        await self._lead.submit()
        self._show("form", self._lead.modal.text.splitlines()[0], self._lead.modal.buttons[:1])
        await self._lead.click(self._lead.modal, "Change their account")
        await self._form_is_ready()
        card = await self._send()
        await self._admin.click(await self._question(card), "Approve")
        await self._outcome(card)
        self._show_account("ana@example.com")

    async def _rehire(self) -> None:
        self._heading("7. Eli, a learner, leaves. Lena deactivates the account, which frees its seat.")
        login, sales = "eli@example.com", self._account.id_of("Sales")
        fields = {"login": login, "email": login, "first_name": "Eli", "last_name": "Voss"}
        self._account.add_user({"departmentId": sales, "fields": fields})
        await self._lead.command(f"deactivate {login}")
        await self._form_is_ready()
        await self._outcome(card := await self._send())
        self._show_account(login)

        self._heading("8. Eli is hired again, for Support. Lena presses Reactivate on that card.")
        await self._lead.click(card, "Reactivate")
        await self._form_is_ready()
        await self._lead.fill(department="Support")
        await self._outcome(await self._send())
        self._show_account(login)

    async def _contractor(self) -> None:
        self._heading(
            "9. Finn starts tomorrow, for a week, with a course. On the page you can move the date."
        )
        await self._fill("Finn Berg", courses=["Fire Safety"])
        await self._lead.fill(start=str(today() + timedelta(1)), end=str(today() + timedelta(7)))
        card = await self._send()
        await until(lambda: "Scheduled" in card.text)
        self._show("card", card.text, card.buttons)

    async def _form_is_ready(self) -> None:
        await until(lambda: "submit" in self._lead.modal.content)

    async def _fill(self, name: str, **more: list[str]) -> None:
        first, last = name.split()
        await self._lead.command()
        await self._lead.fill(
            email=f"{first.lower()}@example.com", first_name=first, last_name=last, department="Sales", **more
        )

    async def _send(self) -> Message:
        """Submit the lead's form, and return the request's card once it is posted."""
        before = len(self._workspace.cards(CHANNEL))
        if errors := await self._lead.submit():
            raise RuntimeError(f"the form was refused: {errors}")
        cards = self._workspace.cards
        return await until(
            lambda: next((each for each in cards(CHANNEL)[before:] if "Asked by" in each.text), None)
        )

    async def _question(self, card: Message) -> Message:
        """Wait for the approval request under a card, print it and return it."""
        question = (await until(lambda: self._workspace.thread(card)))[0]
        self._show("thread", question.text, question.buttons)
        return question

    async def _outcome(self, card: Message) -> None:
        """Wait until the lead is told how a request ended, then print the calls to iSpring and the card."""
        await until(lambda: any(LEAD in each.mentions for each in (card, *self._workspace.thread(card))))
        calls = self._company.writes
        for call in calls[self._calls_shown :]:
            api = "SOAP" if call.body.startswith("<") else "REST"
            self._show("iSpring", f"{api} {call.name} {call.login} → {call.outcome}")
        self._calls_shown = len(calls)
        self._show("card", card.text, card.buttons)

    def _show_account(self, login: str) -> None:
        user = next(each for each in self._account.users.values() if each.login == login)
        self._show("iSpring", f"{login}: {self._company.standing(user)}")

    def _heading(self, text: str) -> None:
        self._console.print(Text(f"\n{text}", "bold"))

    def _show(self, where: str, text: str, buttons: list[str] | None = None) -> None:
        lines = [*text.splitlines(), *([" ".join(f"[{each}]" for each in buttons)] if buttons else ())]
        for number, line in enumerate(lines):
            self._console.print(Text.assemble((f"{'' if number else where:>9} │ ", "cyan"), line))
