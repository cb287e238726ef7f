"""`ispring-bot doctor`. It makes read-only calls, and each failure names the setting and the fix."""

from collections.abc import Callable
from typing import TypeVar

from bot.commands.doctor.database import check_database
from bot.commands.doctor.ispring import check_ispring
from bot.commands.doctor.network import reaches_ispring, reaches_slack
from bot.commands.doctor.report import Report
from bot.commands.doctor.slack import check_slack
from bot.config.model import Config
from bot.config.settings import ISpringSettings, Settings, StorageSettings, saved_variables
from bot.domain.errors import SetupError
from bot.text.normalise import nearest
from bot.text.urls import site_of

T = TypeVar("T")


async def examine() -> bool:
    """Run the checks, and return True if none failed. A failure skips only those that depend on it."""
    report = Report()

    def loaded(load: Callable[[], T], *, quietly: bool = False) -> T | None:
        try:
            return load()
        except SetupError as error:
            if not quietly:
                report.fail(str(error))
            return None

    settings = loaded(Settings.load)
    config = directory = None
    if storage := loaded(StorageSettings.load, quietly=True):
        _check_spelling(report)
        if config := loaded(lambda: Config.load(storage.bot_config)):
            report.ok(f"{storage.bot_config} is well formed.")
        check_database(storage, report)
    if config and (ispring := loaded(ISpringSettings.load, quietly=True)):
        for doubt in ispring.doubts:
            report.warn(doubt)
        if await reaches_ispring(ispring, config, report):
            directory = await check_ispring(ispring, config, report)
        if directory is None:
            _check_address(ispring.ispring_account_url, report)
    if settings and await reaches_slack(settings, report):
        await check_slack(settings, config, directory, report)
    if not (config and settings):
        report.warn("The rest cannot be checked until the settings above are mended.")
    report.close()
    return not report.failures


def _check_address(address: str, report: Report) -> None:
    if (site := site_of(address)) != address:
        report.warn(
            f"ISPRING_ACCOUNT_URL looks like one page of the account. It is most likely {site} alone."
        )


def _check_spelling(report: Report) -> None:
    """Warn of names in .env that look like misspelt settings.

    It is only a warning, because other programs may share the file.
    """
    known = [name.upper() for name in Settings.model_fields]
    for name in saved_variables():
        if name.upper() not in known and (near := nearest(name, known, 1)):
            report.warn(f".env: the bot does not read {name}. Did you mean {near[0]}?")
