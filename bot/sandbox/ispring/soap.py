"""SOAP 1.1 as iSpring's samples show it. Requests are read by exact name and namespace."""

from xml.sax.saxutils import escape

from aiohttp import web
from lxml import etree

from bot.sandbox.ispring.account import WRONG_PARAMETERS, Account, Fault
from bot.sandbox.ispring.readings import Readings
from bot.sandbox.serving import Json

_ENVELOPE = "://schemas.xmlsoap.org/soap/envelope/"
_API = "://ispringlearn.com/go/services/api/soap"
# The parameters that a request may have. It is refused if they come in another order.
_ORDER = [
    *("credentials", "userId", "password"),
    *("sendLoginEmail", "invitationMessage", "sendLoginSMS", "invitationSMSMessage"),
    *("departmentId", "role", "roleId", "fields", "groups", "manageableDepartmentIds", "roles"),
]


def read(request: web.Request, body: bytes, readings: Readings) -> tuple[str, Json]:
    """Return a request's operation and parameters, or raise Fault. Unknown elements are silently dropped."""
    try:
        root = etree.fromstring(body, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError:
        raise Fault("Bad Request") from None
    envelope, api = (f"{{{readings.namespace}{each}}}" for each in (_ENVELOPE, _API))
    if root.tag != f"{envelope}Envelope" or request.content_type != "text/xml":
        raise Fault("Wrong Version")
    actions = {
        "AddUser": readings.soap_action,
        "DeleteUser": readings.soap_action.replace("Add", "Delete").replace("add", "delete"),
        "GetDepartments": "GetDepartments",
    }
    for operation, action in actions.items():
        element = root.find(f"{envelope}Body/{api}{operation}Request")
        if element is not None and request.headers.get("SOAPAction") == f'"{action}"':
            parameters = _children(element, api, readings)
            if list(parameters) != sorted(parameters, key=_ORDER.index):
                raise Fault(WRONG_PARAMETERS)
            return operation, parameters
    raise Fault("Procedure not present")


def _children(parent: etree.Element, api: str, readings: Readings) -> Json:
    found: Json = {}
    for element in parent.iterfind(f"{api}*"):
        name, text = etree.QName(element).localname, element.text or ""
        if name == "credentials":
            found[name] = {etree.QName(each).localname: each.text for each in element.iterfind(f"{api}*")}
        elif name == "fields":
            fields = element.iterfind(f"{api}field")
            found[name] = {each.findtext(f"{api}name"): each.findtext(f"{api}value") for each in fields}
        elif name == "roles":
            found[name] = [
                _children(each, api, readings) for each in element.iterfind(api + readings.roles_item)
            ]
        elif name in ("groups", "manageableDepartmentIds"):
            found[name] = [each.text for each in element.iterfind(f"{api}id")]
        elif name in ("sendLoginEmail", "sendLoginSMS"):
            if text not in ("true", "false", "1", "0"):
                raise Fault(WRONG_PARAMETERS)
            found[name] = text in ("true", "1")
        elif name in _ORDER:
            found[name] = text
    return found


def user_added(user_id: str, readings: Readings) -> web.Response:
    return _reply(f"<AddUserResult><userId>{user_id}</userId></AddUserResult>", readings)


def user_deleted(readings: Readings) -> web.Response:
    return _reply("<DeleteUserResult><success>true</success></DeleteUserResult>", readings)


def departments(account: Account) -> web.Response:
    items = ""
    for department in account.departments.values():
        parts = "".join(f"<{key}>{escape(text)}</{key}>" for key, text in department.items() if text)
        items += f"<department>{parts}</department>"
    return _reply(f"<GetDepartmentsResult>{items}</GetDepartmentsResult>", account.readings)


def fault(text: str, readings: Readings) -> web.Response:
    parts = (
        f'<faultcode xmlns="">SOAP-ENV:Client</faultcode><faultstring xmlns="">{escape(text)}</faultstring>'
    )
    return _reply(f"<SOAP-ENV:Fault>{parts}</SOAP-ENV:Fault>", readings, readings.fault_status)


def _reply(content: str, readings: Readings, status: int = 200) -> web.Response:
    text = (
        '<?xml version="1.0" encoding="utf-8"?>\n'
        f'<SOAP-ENV:Envelope xmlns:SOAP-ENV="{readings.namespace}{_ENVELOPE}" '
        f'xmlns="{readings.namespace}{_API}">'
        f"<SOAP-ENV:Body>{content}</SOAP-ENV:Body></SOAP-ENV:Envelope>"
    )
    return web.Response(text=text, status=status, content_type="text/xml")
