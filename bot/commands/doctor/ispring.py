"""Checks iSpring's credentials and its two APIs. Where a default fails, the alternative is tried."""

from bot.commands.doctor.lifecycle import check_lifecycle, with_courses
from bot.commands.doctor.powers import check_powers
from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.domain.directory import Directory
from bot.ispring import (
    AccountProblem,
    AuthorizationFailed,
    Client,
    ISpringError,
    NoEndpoint,
    NotAllowed,
    Rejected,
    SubscriptionExpired,
)
from bot.ispring.options import default_api_url
from bot.ispring.tokens import TOKEN_PATH
from bot.services.advice import LISTS
from bot.services.connect import ispring_client
from bot.services.directory import usable
from bot.text.normalise import counted

_UNCHECKABLE = (
    "Only creating a user can show whether ispring.soap_action, roles_item, role_names and list_values "
    "suit this account. Run `ispring-bot trial`, which deletes the users that it creates."
)
_KEY = "ISPRING_CLIENT_ID and ISPRING_CLIENT_SECRET"
_PASSWORD = "ISPRING_EMAIL and ISPRING_PASSWORD"  # noqa: S105 (names, not a secret)
_WITHOUT_REST = "use a [directory] and ispring.rest = false"


async def check_ispring(settings: ISpringSettings, config: Config, report: Report) -> Directory | None:
    """Run the checks of iSpring. Return its directory, or else the one in bot.toml, or None."""
    read = finds_users = None
    try:
        async with ispring_client(settings, config) as client:
            if read := await _check_rest(client, settings, config, report):
                finds_users = await _check_users(client, settings, config, report)
            if read and finds_users:
                read = await with_courses(client, config, read, report)
        if config.ispring.create_with == "soap":
            await _check_soap(settings, config, report, rest_works=read is not None)
    except ISpringError as error:
        # Nothing more is tried: it would fail alike, and repeated failures may lock the account.
        report.fail(await _sign_in_advice(settings, config, error))
    check_powers(settings, config, report, finds_users=finds_users)
    check_lifecycle(config, report, finds_users=finds_users)
    directory = read or (config.directory.read() if config.directory else None)
    if directory is None:
        report.warn("The departments, roles and groups that bot.toml names could not be checked.")
        return None
    problems = list(config.mistakes(directory))
    for problem in problems:
        report.fail(f"bot.toml: {problem}")
    if not problems:
        nouns = "role, group and course" if directory.all_courses else "role and group"
        report.ok(f"Every department, {nouns} that bot.toml names exists.")
    has_eu_roles = any(role.variant == "course_author" for role in directory.roles)
    if has_eu_roles and config.ispring.role_names == "singular":
        report.warn('This account spells roles as the EU pages do. It may need role_names = "plural".')
    report.warn(_UNCHECKABLE)
    return directory


def _stops_everything(error: ISpringError) -> bool:
    return isinstance(error, AccountProblem) or error.call == TOKEN_PATH


async def _sign_in_advice(settings: ISpringSettings, config: Config, error: ISpringError) -> str:
    said = str(error).rstrip(".")
    if isinstance(error, SubscriptionExpired):
        return f"iSpring says: {said}. Renew the subscription, or check ISPRING_ACCOUNT_URL."
    if isinstance(error, AccountProblem):
        names = _KEY if settings.ispring_client_id else _PASSWORD
        return f"iSpring says: {said}. Check {names}, and ISPRING_ACCOUNT_URL."
    advice = "Check ISPRING_ACCOUNT_URL and ISPRING_API_URL."
    if isinstance(error, NoEndpoint):
        advice += f" If both are right, remove the API key and set {_PASSWORD}, which need no token."
    return f"The API key could not be tried: {said}. {await _other_address(settings, config) or advice}"


async def _other_address(settings: ISpringSettings, config: Config) -> str | None:
    """Try the other usual address of the REST API, and return advice to use it if it works."""
    account = settings.ispring_account_url
    ours = settings.ispring_api_url or default_api_url(account)
    for other in sorted({f"{account}/api/v2", default_api_url(account)} - {ours}):
        async with ispring_client(settings.model_copy(update={"ispring_api_url": other}), config) as client:
            try:
                await (client.directory() if config.ispring.rest else client.check_soap())
            except ISpringError as error:
                # With REST off, this address only has to give a token, so any other error is no matter.
                if config.ispring.rest or error.call == TOKEN_PATH:
                    continue
            return f"It does answer elsewhere: set ISPRING_API_URL={other}"
    return None


async def _check_rest(
    client: Client, settings: ISpringSettings, config: Config, report: Report
) -> Directory | None:
    if not config.ispring.rest:
        report.warn(
            "ispring.rest is off: [directory] is taken on trust, and nobody is looked up or read back."
        )
        return None
    try:
        directory = usable(await client.directory())
    except ISpringError as error:
        if _stops_everything(error):
            raise
        say = report.warn if config.directory else report.fail
        say(f"iSpring's REST API cannot be read: {error}. {await _rest_advice(settings, config, error)}")
        return None
    sizes = {
        "department": len(directory.departments),
        "group": len(directory.groups),
        "role": len(directory.roles),
    }
    found = ", ".join(counted(size, noun) for noun, size in sizes.items())
    report.ok(f"iSpring accepts the credentials, and its REST API shows {found}.")
    return directory


async def _check_users(
    client: Client, settings: ISpringSettings, config: Config, report: Report
) -> bool | None:
    """Return whether users can be looked up, or None if iSpring gave no clear answer."""
    try:
        return await _check_a_user(client, report)
    except ISpringError as error:
        if _stops_everything(error):
            raise
        # If iSpring refuses look-ups, a bot with a [directory] works without them, so that is only a warning.
        # After any other error the bot would wait and try again, which holds up every request.
        say = report.warn if config.directory and isinstance(error, Rejected) else report.fail
        say(f"iSpring's users cannot be read: {error}. {await _rest_advice(settings, config, error)}")
        return False if isinstance(error, Rejected) else None


async def _check_a_user(client: Client, report: Report) -> bool:
    """Read one user in each way that the bot does, and return whether that works.

    Nothing about the person is printed.
    """
    if not (user := await client.first_user()):
        await client.find_users(logins=["ispring-bot-doctor"])
        report.warn("iSpring lists no user, so the bot's reading of a user's record is unchecked.")
        return True
    await client.get_user(user.id)
    if user.id in {each.id for each in await client.find_users(logins=[user.login])}:
        report.ok("A user's record can be read, by id and by login.")
        return True
    report.fail(
        "iSpring's search by login does not find a user that it lists, so the bot would miss accounts "
        f"that exist. Report this as a bug of ispring-bot, and until it is mended {_WITHOUT_REST}."
    )
    return False


async def _rest_advice(settings: ISpringSettings, config: Config, error: ISpringError) -> str:
    if isinstance(error, NotAllowed):
        return (
            f"The bot needs the list of {LISTS.get(error.call, 'users')}. "
            f"Use the credentials of an Account Administrator, or {_WITHOUT_REST}."
        )
    if advice := await _other_address(settings, config):
        return advice
    advice = f"Check ISPRING_ACCOUNT_URL and ISPRING_API_URL, or {_WITHOUT_REST}."
    if error.status == 200:
        advice += " If both addresses are right, report this as a bug of ispring-bot."
    return advice


async def _check_soap(settings: ISpringSettings, config: Config, report: Report, *, rest_works: bool) -> None:
    ours = config.ispring.namespace
    other = "https" if ours == "http" else "http"
    if not (error := await _soap_error(settings, config, ours)):
        report.ok(f"iSpring's SOAP endpoint answers, with namespaces spelt {ours}://.")
        return
    # The credentials are known to be right if REST accepted them. So is an API key: had it been refused a
    # token, `_soap_error` would have raised.
    are_right = rest_works or bool(settings.ispring_client_id)
    if isinstance(error, AuthorizationFailed) and not are_right:
        raise error
    if not await _soap_error(settings, config, other):
        report.fail(f'iSpring spells its namespaces {other}://. Under [ispring], set namespace = "{other}".')
        return
    problem, fixes = "iSpring's SOAP endpoint does not work", ["check ISPRING_SOAP_URL"]
    if isinstance(error, AuthorizationFailed):
        problem = "The credentials are right, but iSpring's SOAP endpoint refuses them"
        if settings.ispring_client_id:
            fixes.append(f"remove the API key and set {_PASSWORD}")
    if rest_works:
        fixes.insert(0, 'under [ispring], set create_with = "rest"')
    report.fail(f"{problem}: {error}. To mend it, {'; or '.join(fixes)}.")


async def _soap_error(settings: ISpringSettings, config: Config, namespace: str) -> ISpringError | None:
    spelt = config.model_copy(update={"ispring": config.ispring.model_copy(update={"namespace": namespace})})
    async with ispring_client(settings, spelt) as client:
        try:
            await client.check_soap()
        except ISpringError as error:
            if isinstance(error, SubscriptionExpired) or error.call == TOKEN_PATH:
                raise
            return error
    return None
