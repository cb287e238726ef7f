"""A made-up company, in both simulators at once."""

from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from datetime import timedelta

from bot.sandbox.ispring.account import ACTIVE, Account, ProfileField, User
from bot.sandbox.ispring.learning import today
from bot.sandbox.ispring.server import Call, ISpring
from bot.sandbox.slack.person import Person
from bot.sandbox.slack.server import Slack
from bot.sandbox.slack.workspace import BOT_USER, Channel, Workspace

CHANNEL = "C0LEARNING"
LEAD, ADMIN, SECOND_ADMIN, OUTSIDER, COLLEAGUE = "U0LEAD", "U0ADMIN", "U0SECOND", "U0OUTSIDER", "U0KATE"


@dataclass(frozen=True)
class Company:
    """The simulated Slack and iSpring of one company."""

    slack: Slack
    ispring: ISpring

    def person(self, user_id: str, channel: str = CHANNEL) -> Person:
        """Return a new Slack client for this user. Each one has its own open modals."""
        return Person(self.slack, user_id, channel)

    @property
    def writes(self) -> list[Call]:
        """The calls that asked iSpring to make or to change an account."""
        return [call for call in self.ispring.calls if call.login]

    def standing(self, user: User) -> str:
        """Describe an account's roles, department and status: "Learner in Sales, active"."""
        account = self.ispring.account
        roles = " + ".join(account.role_titles(user))
        department = account.departments[user.department]["name"]
        return f"{roles} in {department}, {'active' if user.status == ACTIVE else 'inactive'}"

    def plans(self, user: User) -> list[str]:
        """Return a line for each of an account's courses, and for its scheduled end."""
        account = self.ispring.account
        return [
            *(
                account.contents[each.course].title + (f", due {each.due}" if each.due else "")
                for each in account.enrolments_of(user.id)
            ),
            *(f"Scheduled {kind} when {day} ends" for kind, day in user.schedules.items()),
        ]

    def add_older_accounts(self) -> None:
        """Add accounts from before the bot: idle ones, administrators, and one whose owner is in Slack."""
        account, ids = self.ispring.account, self.ispring.account.id_of
        for name, department, role, idle_days in (
            ("Ida Brandt", "Sales", None, 400),
            ("Noor Haddad", "Support", None, None),
            ("Pavel Novak", "Engineering", "Publisher", 150),
            ("Rosa Diaz", "Support", "Department Administrator", 2),
            ("Max Moreau", "Sales", None, 1),
        ):
            first, last = name.split()
            login = f"{first.lower()}@example.com"
            fields = {"login": login, "email": login, "first_name": first, "last_name": last}
            user = account.add_user({"departmentId": ids(department), "fields": fields})
            user.added = today() - timedelta(500 if idle_days else 200)
            user.last_login = today() - timedelta(idle_days) if idle_days else None
            if role:
                user.roles[ids(role)] = [ids(department)]
            if idle_days:
                begun = account.enrol(user, ids("Data Privacy"))
                begun.progress, begun.status = 40, "in_progress"
        self.slack.workspace.add_user("U0MAX", "Max Moreau", {"email": "max@example.com"})
        self.slack.workspace.channels[CHANNEL].members.add("U0MAX")

    def environment(self, *, socket_mode: bool = True) -> dict[str, str]:
        """Return the environment variables that point a bot at these simulators."""
        slack = self.slack
        transport = {"SLACK_SIGNING_SECRET": slack.dispatcher.signing_secret}
        return {
            "SLACK_API_URL": f"{slack.url}/api",
            "SLACK_BOT_TOKEN": slack.bot_token,
            **({"SLACK_APP_TOKEN": slack.app_token} if socket_mode else transport),
            "ISPRING_ACCOUNT_URL": self.ispring.url,
            "ISPRING_CLIENT_ID": self.ispring.client_id,
            "ISPRING_CLIENT_SECRET": self.ispring.client_secret,
        }


@asynccontextmanager
async def simulated() -> AsyncIterator[Company]:
    """Run both simulators on loopback, filled with the company's people, departments and courses."""
    company = Company(Slack(_workspace()), ISpring(_account()))
    async with AsyncExitStack() as stack:
        for server in (company.slack, company.ispring):
            await server.start()
            stack.push_async_callback(server.stop)
        stack.push_async_callback(company.slack.dispatcher.close)
        yield company


def _workspace() -> Workspace:
    workspace = Workspace()
    workspace.add_user(LEAD, "Lena Lead", {"email": "lena@example.com"})
    workspace.add_user(ADMIN, "Adam Admin", {"email": "adam@example.com"})
    workspace.add_user(SECOND_ADMIN, "Sara Second", {"email": "sara@example.com"})
    workspace.add_user(OUTSIDER, "Otto Outsider", team_id="T0PARTNER")
    profile = {"email": "kate@example.com", "title": "Account Executive", "phone": "+1 415 555 0123"}
    workspace.add_user(COLLEAGUE, "Kate Smith", profile)
    workspace.channels[CHANNEL] = Channel(
        "learning", {BOT_USER, LEAD, ADMIN, SECOND_ADMIN, OUTSIDER, COLLEAGUE}
    )
    return workspace


def _account() -> Account:
    account = Account()
    root = account.add_department("Acme")
    for name, code, branches in (
        ("Sales", "SAL", ("EMEA", "Americas")),
        ("Support", "SUP", ("EMEA",)),
        ("Engineering", "ENG", ()),
    ):
        parent = account.add_department(name, root, code)
        for branch in branches:
            account.add_department(branch, parent)
    for name in ("Onboarding", "Safety", "Managers"):
        account.add_group(name)
    account.add_group("Everyone in EMEA", smart=True)
    for title, kind in (
        ("Learner", "learner"),
        ("Department Administrator", "department_administrator"),
        ("Publisher", "publisher"),
        ("Coach", "custom"),
        ("Account Administrator", "administrator"),
        ("Account Owner", "owner"),
    ):
        account.add_role(title, kind)
    account.fields["USER_DEFINED_FIELD1"] = ProfileField(
        "Office", "list", values={"1": "Berlin", "2": "Austin"}
    )
    account.add_course("Fire Safety")
    account.add_content("Staff Handbook", "PDFDocument")
    account.add_course("Data Privacy")
    account.add_track("Sales Onboarding", [account.add_course("Sales Basics"), account.add_course("Pricing")])
    return account
