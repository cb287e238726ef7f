"""Warning, once, when the seats are nearly all taken."""

from bot.features.oversight.all_accounts import AllAccounts
from bot.services import Services
from bot.store import alerts, history, records
from bot.store.alerts import Subject
from bot.store.database import Transaction

# The bot warns when 95% of the seats are taken, and not again until the count has dropped below 90%. The gap
# keeps a count that hovers near 95% from warning again and again.
_WARN_AT, _ALL_CLEAR_AT = 0.95, 0.9
# The names of two stored values: the last count, and the total of seats that was last warned about.
_COUNTED, _WARNED = "seats counted", "seats warned of"
_DAY = 24 * 3600


async def watch_seats(services: Services, all_accounts: AllAccounts) -> None:
    """Count the active accounts if a count is due, and alert the approvers once if few seats are left.

    Counting reads every account, so it is done once a day. It is done sooner only if the last count, plus the
    seats that the bot has filled after it, reaches the warning level.
    """
    db, total = services.db, services.config.seats.total
    if not total or not services.config.ispring.rest:
        return
    counted, warned = await db.read(records.read_value, _COUNTED), await db.read(records.read_value, _WARNED)
    if warned and warned.value != str(total):  # The total has changed, so a new warning may be due.
        await db.write(records.forget_value, _WARNED)
        warned = None
    if counted and 0 <= services.clock.now() - counted.set_at < _DAY:
        taken = int(counted.value) + await db.read(history.seats_taken_since, counted.set_at)
        if warned or taken < _WARN_AT * total:
            return
    active = await all_accounts.count_active()

    def record(tx: Transaction) -> None:
        records.save_value(tx, _COUNTED, str(active))
        if active < _ALL_CLEAR_AT * total:
            records.forget_value(tx, _WARNED)
        elif active >= _WARN_AT * total and records.add_value(tx, _WARNED, str(total)):
            alerts.forget_sent(tx, Subject.FEW_SEATS)
            alerts.add(tx, Subject.FEW_SEATS, f"{active:,} of {total:,}")

    await db.write(record)
