"""iSpring's credentials and two APIs. Where an inferred default fails, the other reading is tried."""

from bot.commands.doctor.report import Report
from bot.config import Config
from bot.domain.directory import Directory
from bot.domain.text import counted
from bot.ispring import AccountProblem, ISpringError, NotAllowed, SubscriptionExpired
from bot.services.connect import ispring_client
from bot.settings import ISpringSettings

_UNCHECKABLE = (
    "Only creating a user can show whether ispring.soap_action, roles_item, role_names and list_values "
    "suit this account. Request a test person with two roles: the card warns of anything that was dropped."
)


async def check_ispring(settings: ISpringSettings, config: Config, report: Report) -> Directory | None:
    directory = config.directory.read() if config.directory else None
    try:
        directory = await _check_rest(settings, config, report) or directory
        if config.ispring.create_with == "soap":
            await _check_soap(settings, config, report)
    except SubscriptionExpired as error:
        report.fail(f"iSpring says: {error}. Renew the subscription, or check ISPRING_ACCOUNT_URL.")
    except AccountProblem as error:
        # Nothing more is tried: repeated failures may lock the account.
        names = "ISPRING_EMAIL and ISPRING_PASSWORD"
        if settings.ispring_client_id:
            names = "ISPRING_CLIENT_ID and ISPRING_CLIENT_SECRET"
        report.fail(f"iSpring says: {error}. Check {names}, and ISPRING_ACCOUNT_URL.")
    if directory is None:
        report.warn("The departments, roles and groups that bot.toml names could not be checked.")
        return None
    problems = list(config.mistakes(directory))
    for problem in problems:
        report.fail(f"bot.toml: {problem}")
    if not problems:
        report.ok("Every department, role and group that bot.toml names exists.")
    report.warn(_UNCHECKABLE)
    return directory


async def _check_rest(settings: ISpringSettings, config: Config, report: Report) -> Directory | None:
    if not config.ispring.rest:
        report.warn(
            "ispring.rest is off: [directory] is taken on trust, and nobody is looked up or read back."
        )
        return None
    try:
        directory = await _read_rest(settings, config)
    except AccountProblem:
        raise
    except ISpringError as error:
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


async def _read_rest(settings: ISpringSettings, config: Config) -> Directory:
    async with ispring_client(settings, config) as client:
        directory = await client.directory()
        await client.find_users(logins=["ispring-bot-doctor"])
    return directory


async def _rest_advice(settings: ISpringSettings, config: Config, error: ISpringError) -> str:
    if isinstance(error, NotAllowed):
        return "Use the credentials of an Account Administrator."
    other = f"{settings.ispring_account_url}/api/v2"
    try:
        await _read_rest(settings.model_copy(update={"ispring_api_url": other}), config)
    except ISpringError:
        return "Check ISPRING_ACCOUNT_URL and ISPRING_API_URL, or use a [directory] and ispring.rest = false."
    return f"It does answer elsewhere: set ISPRING_API_URL={other}"


async def _check_soap(settings: ISpringSettings, config: Config, report: Report) -> None:
    ours = config.ispring.namespace
    other = "https" if ours == "http" else "http"
    if not (error := await _soap_error(settings, config, ours)):
        report.ok(f"iSpring's SOAP endpoint answers, with namespaces spelt {ours}://.")
    elif not await _soap_error(settings, config, other):
        report.fail(f'iSpring spells its namespaces {other}://. Under [ispring], set namespace = "{other}".')
    else:
        report.fail(
            f"iSpring's SOAP endpoint does not work: {error}. "
            'Check ISPRING_SOAP_URL, or under [ispring], set create_with = "rest".'
        )


async def _soap_error(settings: ISpringSettings, config: Config, namespace: str) -> ISpringError | None:
    spelt = config.model_copy(update={"ispring": config.ispring.model_copy(update={"namespace": namespace})})
    async with ispring_client(settings, spelt) as client:
        try:
            await client.check_soap()
        except AccountProblem:
            raise
        except ISpringError as error:
            return error
    return None
