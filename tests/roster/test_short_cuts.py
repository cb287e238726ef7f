"""Each short cut gives what the library behind it gives."""

import io
import random
import re
import zipfile

import openpyxl
import phonenumbers
import pytest
from email_validator import validate_email
from openpyxl.xml.constants import SHARED_STRINGS

from bot.roster import xlsx
from bot.text import contacts
from tests.roster.workbooks import with_part, workbook

_SHARED_CELL = b'<c r="A1" t="s"><v>0</v></c>'
_SHARED_PART = f'<Override PartName="/xl/strings.xml" ContentType="{SHARED_STRINGS}"/></Types>'.encode()


def test_a_phone_number_of_any_country_is_read_as_the_library_reads_it():
    chance = random.Random(0)
    for code in phonenumbers.COUNTRY_CODE_TO_REGION_CODE:
        for _ in range(60):
            text = f"+{code} {''.join(chance.choices('0123456789', k=chance.randint(4, 13)))}"
            try:
                read = contacts.phone(text, None)
            except contacts.Unusable:
                continue
            number = phonenumbers.parse(text)
            assert phonenumbers.is_possible_number(number), text
            assert read == phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


def test_an_address_is_taken_only_if_the_library_takes_it():
    chance = random.Random(0)
    for _ in range(3000):
        mailbox, name = ("".join(chance.choices("aB1_+-.", k=chance.randint(1, 4))) for _ in range(2))
        text = f"{mailbox}@{name}{chance.choice(['.com', '.De', '.test', '.1', ''])}"
        try:
            read = contacts.email(text)
        except contacts.Unusable:
            continue
        assert read == f"{mailbox}@{validate_email(text, check_deliverability=False).domain}"


@pytest.mark.parametrize(
    "string",
    [
        "<t>Ana</t>",
        '<t xml:space="preserve"> A &amp; B </t>',
        "<r><t>Ana</t></r>",
        "<t>An</t><r><t>a</t></r>",
        "<r><t>An</t></r><r><rPr><b/></rPr><t>a</t></r>",
        '<t>山田</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>',
        "<t/>",
    ],
)
def test_a_string_is_read_as_openpyxl_reads_it(string):
    data = with_part(
        workbook([["Name", "here"]]),
        "xl/worksheets/sheet1.xml",
        lambda xml: xml.replace(b"<t>here</t>", string.encode()),
    )
    expected = openpyxl.load_workbook(io.BytesIO(data)).active["B1"].value
    assert expected != "here"
    assert xlsx.sheets(data)["Sheet"]().rows == {1: ["Name", expected]}


def test_a_cell_need_not_say_where_it_is():
    data = with_part(
        workbook([["Name", "here"]]), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b' r="B1"', b"")
    )
    assert xlsx.sheets(data)["Sheet"]().rows == {1: ["Name", "here"]}


def test_a_shared_string_is_unescaped_as_openpyxl_does_it():
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    data = workbook([["here"]])
    data = with_part(data, "xl/worksheets/sheet1.xml", lambda xml: re.sub(b"<c .*</c>", _SHARED_CELL, xml))
    data = with_part(data, "[Content_Types].xml", lambda xml: xml.replace(b"</Types>", _SHARED_PART))
    with zipfile.ZipFile(saved := io.BytesIO(data), "a") as archive:
        archive.writestr("xl/strings.xml", f'<sst xmlns="{space}"><si><t>a_x005F_x0041_</t></si></sst>')
    assert openpyxl.load_workbook(saved).active["A1"].value == "a_x0041_"
    assert xlsx.sheets(saved.getvalue())["Sheet"]().rows == {1: ["a_x0041_"]}


def test_a_row_that_comes_twice_and_a_cell_out_of_order_are_read_as_openpyxl_reads_them():
    def disorder(xml):
        return xml.replace(b'<row r="2"', b'<row r="1"').replace(b'r="A1"', b'r="D1"')

    data = with_part(workbook([["a", "b"], ["c", "d"], ["e", "f"]]), "xl/worksheets/sheet1.xml", disorder)
    assert xlsx.sheets(data)["Sheet"]().rows == {1: ["", "b"], 3: ["e", "f"]}
