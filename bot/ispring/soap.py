"""Building and reading SOAP envelopes. Reading ignores namespaces and the case of names."""

from collections.abc import Mapping
from typing import Any

from lxml import etree

from bot.ispring.errors import BadInput
from bot.ispring.options import Dialect

Element = etree.Element


def envelope(operation: str, content: Mapping[str, Any], dialect: Dialect) -> bytes:
    soap = f"{dialect.namespace}://schemas.xmlsoap.org/soap/envelope/"
    api = f"{dialect.namespace}://ispringlearn.com/go/services/api/soap"

    def add(parent: Element, name: str, value: object) -> None:
        element = etree.SubElement(parent, f"{{{api}}}{name}")
        if isinstance(value, Mapping) and name == "fields":
            for field, text in value.items():
                add(element, "field", {"name": field, "value": text})
        elif isinstance(value, Mapping):
            for child, child_value in value.items():
                add(element, child, child_value)
        elif isinstance(value, list):
            for item in value:
                add(element, dialect.roles_item if name == "roles" else "id", item)
        else:
            try:
                element.text = str(value).lower() if isinstance(value, bool) else str(value)
            except ValueError:
                raise BadInput(f"{name} holds a character that XML cannot carry") from None

    root = etree.Element(f"{{{soap}}}Envelope", nsmap={"SOAP-ENV": soap, None: api})
    add(etree.SubElement(root, f"{{{soap}}}Body"), f"{operation}Request", content)
    return etree.tostring(root, xml_declaration=True, encoding="utf-8")


def parse(body: bytes) -> Element | None:
    """Return the SOAP envelope, or None if the body is anything else."""
    root = parse_xml(body)
    return root if root is not None and _local_name(root) == "envelope" else None


def parse_xml(body: bytes) -> Element | None:
    """Return the root element, or None if the body is not XML.

    A body with a DTD gives None too. SOAP forbids one, and its entities could forge a value.
    """
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True)
    try:
        root = etree.fromstring(body.lstrip(), parser)
    except etree.XMLSyntaxError:
        return None
    return None if root.getroottree().docinfo.doctype else root


def find(parent: Element, name: str) -> Element | None:
    return next((each for each in parent.iter(etree.Element) if _local_name(each) == name.lower()), None)


def text(parent: Element, name: str) -> str:
    element = find(parent, name)
    return "" if element is None else (element.text or "").strip()


def _local_name(element: Element) -> str:
    return etree.QName(element).localname.lower()
