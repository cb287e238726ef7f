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
from bot.domain.changes.validation import Rules, validate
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

WORDS = {
    State.QUEUED: "ready",
    State.AWAITING_APPROVAL: "needing approval",
    State.ALREADY_THERE: "already there",
    State.WRONG: "wrong",
}
_SAMPLES = 3

Judge = Callable[[Creation], Verdict]
Clashes = Callable[[Sequence[Creation]], Awaitable[list[Account | None] | None]]


@dataclass(frozen=True)
class Preview:
    items: list[NewItem[Creation]]
    notes: list[str]
    layout: Layout = field(default_factory=Layout)
    today: date = date.min

    @property
    def counts(self) -> Counter[State]:
        return Counter(each.state for each in self.items)

    @property
    def good(self) -> list[NewItem[Creation]]:
        return [each for each in self.items if each.state in OPEN]

    def rows(self, state: State) -> list[NewItem[Creation]]:
        return [each for each in self.items if each.state is state]

    def samples(self) -> list[str]:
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
        later = [each for each in self.good if each.change.plan.start and each.change.plan.start > self.today]
        if not (days := sorted({str(each.change.plan.start) for each in later})):
            return []
        when = f"on {days[0]}" if len(days) == 1 else f"between {days[0]} and {days[-1]}"
        return [
            f"{counted(len(later), 'row starts', 'rows start')} later, {when}: {row_numbers(later)}. "
            "The account and its invitation come on that morning."
        ]

    def without(self, already_there: Sequence[str | None]) -> "Preview":
        """Set aside each good row for which a reason is given."""
        reasons = {each.row: why for each, why in zip(self.good, already_there, strict=True) if why}
        items = [
            NewItem(each.change, State.ALREADY_THERE, each.row, detail=reasons[each.row])
            if each.row in reasons
            else each
            for each in self.items
        ]
        return replace(self, items=items)


def _plan_words(plan: Plan) -> str:
    """The courses are cut short on their own, so that no date is."""
    courses = shorten(Plan(plan.courses).words, 200)
    in_days = f"; due in {counted(plan.due_days, 'day')}" if plan.due_days else ""
    return courses + in_days + replace(plan, courses=()).words


def of_roster(
    roster: Roster,
    defaults: Draft,
    directory: Directory,
    rules: Rules,
    judge: Judge,
    means: ImportAbilities,
    domains: Collection[str] = (),
) -> tuple[Preview, list[Draft]]:
    """Every row, as checked by the form's validator and policy, and as written. Keep it off the loop."""
    defaults, unusable = row_plans.leave_out(roster, defaults, means)
    records, notes = roster.records, [*unusable, *roster.notes]
    if defaults.email_invitation and not roster.has_emails:
        defaults = replace(defaults, email_invitation=None)
        notes.append("There is no Email column, so nobody is invited by e-mail.")
    drafts = [rows.draft(record, defaults, directory) for record in records]
    checked = [validate(draft, directory, rules) for draft in drafts]
    repeats = rows.repeats({each.row: creation for each, (creation, _) in zip(records, checked, strict=True)})
    items = []
    for record, draft, (creation, problems) in zip(records, drafts, checked, strict=True):
        if errors := [
            *rows.errors(record, means.explained(problems, directory), directory),
            *repeats[record.row],
        ]:
            creation = replace(creation, given=rows.given(record, draft, problems))
            items.append(NewItem(creation, State.WRONG, record.row, detail="\n".join(errors)))
        else:
            items.append(NewItem.judged(creation, judge(creation), record.row))
    if left_out := [item for item, record in zip(items, records, strict=True) if record.withheld]:
        notes.append(
            f"Private values that the channel's report left out stay empty: {row_numbers(left_out)}."
        )
    return Preview(items, [*notes, *_doubtful_domains(items, domains)], roster.layout, rules.today), drafts


def _doubtful_domains(items: list[NewItem[Creation]], known: Collection[str]) -> Iterator[str]:
    """A domain that fills much of the file counts as the company's too."""
    by_domain = defaultdict(list)
    for item in items:
        if item.state in OPEN:
            by_domain[domain_of(item.change.email)].append(item)
    common = {
        domain: len(each) for domain, each in by_domain.items() if len(each) >= max(3, len(items) // 10)
    }
    doubts = (
        (domain, likely_meant(domain, {*known, *(each for each in common if common[each] > 2 * len(used))}))
        for domain, used in by_domain.items()
    )
    for domain, meant in islice((doubt for doubt in doubts if doubt[1]), _SAMPLES):
        where = row_numbers(by_domain[domain])
        yield f"⚠️ {domain} in {where} may be a slip for {meant}. If it is right, import the file as it is."


async def without_existing(
    preview: Preview, clashes: Clashes, may_see: Callable[[str], bool] = lambda _: True
) -> Preview:
    """`may_see` says of a department whether the reader may know how its accounts stand."""
    from bot.ispring import ISpringError  # It brings the HTTP client, which an offline check never needs.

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
        inactive += [item] if account and is_visible and not account.active else []
    notes = [f"Already there, but inactive: {row_numbers(inactive)}. Those can be reactivated, one by one."]
    return replace(preview.without(reasons), notes=[*preview.notes, *notes * bool(inactive)])


def row_numbers(items: Sequence[NewItem[Creation]]) -> str:
    runs: list[list[int]] = []
    for each in items:
        if runs and runs[-1][1] == each.row - 1:
            runs[-1][1] = each.row
        else:
            runs.append([each.row, each.row])
    shown = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs[:30])
    return f"{'row' if len(items) == 1 else 'rows'} {shown}{', …' * (len(runs) > 30)}"
