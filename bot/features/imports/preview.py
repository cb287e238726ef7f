"""What would become of each row of a spreadsheet. Nothing is created here."""

from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import islice

from bot.domain.account import Account
from bot.domain.approval.gate import Verdict
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules, validate_row
from bot.domain.directory import Directory
from bot.domain.plan import Plan
from bot.domain.requests.request import NewItem
from bot.domain.states import OPEN, State
from bot.features.imports import row_plans, rows
from bot.features.imports.row_plans import ImportAbilities
from bot.roster.layout import Layout
from bot.roster.reader import Roster
from bot.text.contacts import domain_of, likely_meant
from bot.text.normalise import counted, shorten

# What a preview calls each state that a row can have in it, in the order in which it lists them.
WORDS = {
    State.QUEUED: "ready",
    State.AWAITING_APPROVAL: "needing approval",
    State.ALREADY_THERE: "already there",
    State.WRONG: "wrong",
}
# How many of the first good rows the preview shows as they were read.
_SAMPLES = 3
_MOST_DOMAIN_WARNINGS = 3
# How many row numbers, or ranges of them, one message lists.
_MOST_RUNS = 30

Judge = Callable[[Creation], Verdict]
# A look-up that returns, for each creation, the account that has its login or e-mail, or None. In place of
# that list it returns None if iSpring offers no look-ups.
Clashes = Callable[[Sequence[Creation]], Awaitable[list[Account | None] | None]]


@dataclass(frozen=True)
class Preview:
    """Every row of a file as the item that it would become, and notes on the file as a whole."""

    items: list[NewItem[Creation]]
    notes: list[str]
    layout: Layout = field(default_factory=Layout)
    today: date = date.min

    @property
    def counts(self) -> Counter[State]:
        return Counter(each.state for each in self.items)

    @property
    def good(self) -> list[NewItem[Creation]]:
        """The rows that go on if the import is confirmed: those that are ready or need approval."""
        return [each for each in self.items if each.state in OPEN]

    def rows(self, state: State) -> list[NewItem[Creation]]:
        return [each for each in self.items if each.state is state]

    def samples(self) -> list[str]:
        """Return a line for each of the first good rows, so that the lead can see how they were read."""
        good = self.good
        # A name with accents is the one that shows whether a guessed encoding was right.
        accented = [each for each in good if not each.change.name.isascii()][:1]
        creations = {each.row: each.change for each in (*good[:_SAMPLES], *accented)}
        return [
            f"Row {row}: {creation.name} ({creation.login}), {shorten(creation.access.words, 300)}"
            + _plan_words(creation.plan)
            for row, creation in creations.items()
        ]

    def about_later_starts(self) -> list[str]:
        """Return a line about the rows that start after today, or no line if there are none."""
        later = [each for each in self.good if each.change.plan.start and each.change.plan.start > self.today]
        if not (days := sorted({str(each.change.plan.start) for each in later})):
            return []
        when = f"on {days[0]}" if len(days) == 1 else f"between {days[0]} and {days[-1]}"
        return [
            f"{counted(len(later), 'row starts', 'rows start')} later, {when}: {row_numbers(later)}. "
            "The account and its invitation come on that morning."
        ]

    def mark_already_there(self, already_there: Sequence[str | None]) -> "Preview":
        """Return the preview with some rows marked as already there.

        `already_there` has an entry for each good row: why it is so, or None to leave the row as it is.
        """
        reasons = {each.row: why for each, why in zip(self.good, already_there, strict=True) if why}
        items = [
            NewItem(each.change, State.ALREADY_THERE, each.row, detail=reasons[each.row])
            if each.row in reasons
            else each
            for each in self.items
        ]
        return replace(self, items=items)


def _plan_words(plan: Plan) -> str:
    """Return the plan as text for a sample. Only the list of courses is cut short, so every date shows."""
    courses = shorten(Plan(plan.courses).words, 200)
    in_days = f"; due in {counted(plan.due_days, 'day')}" if plan.due_days else ""
    return courses + in_days + replace(plan, courses=()).words


def of_roster(
    roster: Roster,
    defaults: Draft,
    directory: Directory,
    rules: Rules,
    judge: Judge,
    abilities: ImportAbilities,
    domains: Collection[str] = (),
) -> tuple[Preview, list[Draft]]:
    """Check every row with the form's validator and the gate. Return the preview, and each row as written.

    `domains` are the company's e-mail domains. A long file takes seconds, so call this in a thread.
    """
    defaults, unusable = row_plans.leave_out(roster, defaults, abilities)
    records, notes = roster.records, [*unusable, *roster.notes]
    if defaults.email_invitation and not roster.has_emails:
        defaults = replace(defaults, email_invitation=None)
        notes.append("There is no Email column, so nobody is invited by e-mail.")
    drafts = [rows.draft(record, defaults, directory) for record in records]
    checked = [validate_row(draft, directory, rules) for draft in drafts]
    repeats = rows.repeats({each.row: creation for each, (creation, _) in zip(records, checked, strict=True)})
    items = []
    for record, draft, (creation, problems) in zip(records, drafts, checked, strict=True):
        errors = rows.errors(record, abilities.explained(problems, directory), directory)
        faults = [error.key for error in errors]
        if record.row in repeats:
            errors.append(repeats[record.row])
        if errors:
            creation = replace(creation, given=rows.given(record, draft, faults))
            items.append(rows.wrong(creation, record.row, errors))
        else:
            items.append(rows.item_for_verdict(creation, judge(creation), record.row))
    if left_out := [item for item, record in zip(items, records, strict=True) if record.withheld]:
        notes.append(
            f"Private values that the channel's report left out stay empty: {row_numbers(left_out)}."
        )
    notes += islice(_misspelt_domains(items, domains), _MOST_DOMAIN_WARNINGS)
    return Preview(items, notes, roster.layout, rules.today), drafts


def _misspelt_domains(items: list[NewItem[Creation]], known: Collection[str]) -> Iterator[str]:
    """Yield a warning for each e-mail domain that looks like a misspelling of one of the company's.

    Besides the `known` ones, a domain that fills much of the file counts as the company's.
    """
    by_domain = defaultdict(list)
    for item in items:
        if item.state in OPEN:
            by_domain[domain_of(item.change.email)].append(item)
    common = {
        domain: len(each) for domain, each in by_domain.items() if len(each) >= max(3, len(items) // 10)
    }
    for domain, used in by_domain.items():
        far_more_common = (each for each, count in common.items() if count > 2 * len(used))
        if meant := likely_meant(domain, {*known, *far_more_common}):
            advice = "If it is right, import the file as it is."
            yield f"⚠️ {domain} in {row_numbers(used)} may be a slip for {meant}. {advice}"


async def mark_existing(
    preview: Preview, clashes: Clashes, may_see: Callable[[str], bool] = lambda _: True
) -> Preview:
    """Mark each row as already there if iSpring has its login or e-mail, and return the new preview.

    `may_see(department_id)` says whether the reader may be told if an account there is active.
    """
    # Imported here, since it loads the HTTP client, which `check --offline` would wait for and never use.
    from bot.ispring import ISpringError

    creations = [each.change for each in preview.good]
    try:
        accounts = await clashes(creations)
    except ISpringError:
        accounts = None
    if accounts is None:
        note = "iSpring could not be asked who is already there. Nobody will be created twice even so."
        return replace(preview, notes=[*preview.notes, note])
    reasons, inactive = list[str | None](), []
    for item, account in zip(preview.good, accounts, strict=True):
        is_visible = account is not None and may_see(account.department_id)
        reasons.append(item.change.obstacle(account, may_see=is_visible) if account else None)
        if account and is_visible and not account.active:
            inactive.append(item)
    if inactive:
        note = f"Already there, but inactive: {row_numbers(inactive)}. Those can be reactivated, one by one."
        preview = replace(preview, notes=[*preview.notes, note])
    return preview.mark_already_there(reasons)


def row_numbers(items: Sequence[NewItem[Creation]]) -> str:
    """Return the items' row numbers for a message, with neighbours as a range. A long list is cut short."""
    runs: list[list[int]] = []
    for each in items:
        if runs and runs[-1][1] == each.row - 1:
            runs[-1][1] = each.row
        else:
            runs.append([each.row, each.row])
    shown = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:_MOST_RUNS]]
    if len(runs) > _MOST_RUNS:
        shown.append("…")
    return f"{'row' if len(items) == 1 else 'rows'} {', '.join(shown)}"
