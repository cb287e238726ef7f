"""What other systems export: their headings, their leavers and their habits."""

import pytest

from tests.roster.reading import as_csv, only_row, read, row_with

ANA = {"email": "ana@example.com", "first_name": "Ana", "last_name": "Ng", "department": "Sales"}
PHONE, OTHER_PHONE = "+447700900123", "+442079460958"
# The headings, Ana's cells, and which cell is what when she has gone.
EXPORTS = {
    "Google": (
        "First Name [Required],Last Name [Required],Email Address [Required],Password [Required],"
        "Org Unit Path [Required],New Primary Email [UPLOAD ONLY],Status [READ ONLY],Recovery Email,"
        "Home Secondary Email,Recovery Phone [MUST BE IN THE E.164 FORMAT],Manager Email",
        f"Ana,Ng,ana@example.com,****,/Sales,,Active,a@home.example,b@home.example,{PHONE},m@example.com",
        ("Active", "Archived"),
    ),
    "Microsoft 365": (
        "Block credential,Department,Display name,First name,Last name,State,User principal name",
        "False,Sales,Ana Ng,Ana,Ng,Left Bank,ana@example.com",
        ("False", "True"),
    ),
    "Entra": (
        "userPrincipalName,displayName,surname,mail,givenName,userType,department,accountEnabled",
        "ang@example.onmicrosoft.com,Ana Ng,Ng,ana@example.com,Ana,Member,Sales,True",
        ("True", "False"),
    ),
    "Entra's template": (
        "version:v1.0\nName [displayName] Required,User name [userPrincipalName] Required,"
        "Initial password [passwordProfile] Required,Block sign in (Yes/No) [accountEnabled] Required,"
        "First name [givenName],Last name [surname],Department [department]",
        "Ana Ng,ana@example.com,secret,No,Ana,Ng,Sales",
        (",No", ",Yes"),
    ),
    "Active Directory": (
        "Enabled,GivenName,Name,SamAccountName,Surname,EmailAddress,Department,Manager,accountExpires",
        "True,Ana,Ana Ng,ang,Ng,ana@example.com,Sales,CN=Bo,9223372036854775807",
        ("9223372036854775807", "132000000000000000"),
    ),
    "Okta": (
        "user.login,user.email,user.secondEmail,user.firstName,user.lastName,user.department,user.status",
        "ang,ana@example.com,a@home.example,Ana,Ng,Sales,PROVISIONED",
        ("PROVISIONED", "DEPROVISIONED"),
    ),
    "Workday": (
        "Employee ID,Worker,Email - Primary Work,Email - Primary Home,Supervisory Organization,Active Status",
        "21001,Ana Ng (21001),ana@example.com,a@home.example,Sales,Yes",
        ("(21001)", "(Terminated)"),
    ),
    "BambooHR": (
        'Employee #,"Last name, First name",Work Email,Home Email,Department,Marital Status,Termination Date',
        '7,"Ng, Ana",ana@example.com,a@home.example,Sales,Separated,0000-00-00',
        ("0000-00-00", "2020-03-31"),
    ),
    "Personio": (
        "First name (legal),Last name (legal),Email,Status,Department,Supervisor,Contract ends",
        "Ana,Ng,ana@example.com,Onboarding,Sales,Bo,31.12.2999",
        ("2999", "2019"),
    ),
    "Outlook": (
        "Title,First Name,Last Name,Department,Assistant's Phone,Company Main Phone,"
        "E-mail Address,E-mail 2 Address",
        f"Ms.,Ana,Ng,Sales,{PHONE},{PHONE},ana@example.com,a@home.example",
        None,
    ),
    "Moodle": (
        "username,firstname,lastname,email,department,course1,role1,group1,suspended",
        "ang,Ana,Ng,ana@example.com,Sales,FIRE,student,A,0",
        (",0", ",1"),
    ),
    "Canvas": (
        "user_id,login_id,full_name,sortable_name,short_name,email,status,department",
        '7,ang,Ana Ng,"Ng, Ana",Ana,ana@example.com,active,Sales',
        ("active", "deleted"),
    ),
    "German": (
        "Name;Vorname;E-Mail-Adresse;Abteilung;Status",
        "Ng;Ana;ana@example.com;Sales;aktiv",
        ("aktiv", "nicht aktiv"),
    ),
    "French": (
        "Nom;Prénom;Adresse e-mail;Service;Statut",
        "Ng;Ana;ana@example.com;Sales;CDI",
        ("CDI", "Désactivée"),
    ),
    "Spanish": (
        "Nombre;Apellidos;Correo electrónico;Departamento;Estado",
        "Ana;Ng;ana@example.com;Sales;Activo",
        ("Activo", "Baja"),
    ),
    "Portuguese": (
        "Nome;Sobrenome;E-mail corporativo;Departamento;Situação",
        "Ana;Ng;ana@example.com;Sales;Ativa",
        ("Ativa", "Desligada"),
    ),
    "Italian": (
        "Cognome;Nome;Posta elettronica;Reparto;Stato",
        "Ng;Ana;ana@example.com;Sales;Attivo",
        ("Attivo", "Cessato"),
    ),
    "Russian": (
        "ФИО;Эл. почта;Отдел;Статус",
        "Ng Ana;ana@example.com;Sales;Работает",
        ("Работает", "Уволена"),
    ),
}


@pytest.mark.parametrize("system", EXPORTS)
def test_a_system_s_export_gives_the_person_and_not_the_leaver(system):
    headings, cells, leaving = EXPORTS[system]
    row = only_row(f"{headings}\n{cells}")
    values = {**row["values"], "department": row["values"]["department"].strip("/")}
    assert {**ANA, "phone": "", "roles": [], "groups": []}.items() <= values.items()
    assert (row["errors"], values.get("job_title")) == ([], None)
    if leaving:
        assert "Remove the row" in only_row(f"{headings}\n{cells.replace(*leaving)}")["errors"][0]


@pytest.mark.parametrize(
    "heading",
    [
        *(
            "Phone (emergency contact)",
            "Phone [manager]",
            "Phone (reception)",
            "Manager phone",
            "Phone - spouse",
        ),
        *(
            "Email (line manager)",
            "Email [managerMail]",
            "Last name (maiden)",
            "Business name",
            "Group name (old)",
        ),
        *("Employee group", "Role (previous)", "Manager status", "MFA status", "Probation end date"),
    ],
)
@pytest.mark.parametrize("cell", [PHONE, "Disabled"])
def test_a_column_about_somebody_or_something_else_is_ignored(heading, cell):
    assert row_with({heading: cell}) == row_with({})


@pytest.mark.parametrize(
    "heading",
    [
        "Phone (optional)",
        "Phone (mobile)",
        "Phone (e.g. +44…)",
        "Phone (with country code)",
        "Employee phone*",
    ],
)
def test_a_remark_in_a_heading_changes_nothing(heading):
    assert row_with({heading: PHONE})["values"]["phone"] == PHONE


def test_of_two_columns_the_better_is_taken_and_the_other_fills_its_gaps():
    headings = ["Email", "Work email", "Department", "Phone", "Mobile", "Home phone"]
    result = read(
        as_csv(
            headings,
            ["a@home.example", "ana@example.com", "Sales", "#REF!", PHONE, ""],
            ["ben@example.com", "", "Sales", OTHER_PHONE, "", ""],
            ["cy@example.com", "", "Sales", "", "", PHONE],
        )
    )
    assert [
        (row["values"]["email"][:3], row["values"]["phone"], row["errors"]) for row in result["rows"]
    ] == [
        ("ana", PHONE, []),
        ("ben", OTHER_PHONE, []),
        ("cy@", "", []),
    ]
    assert "Phone: “Mobile” is taken, and “Phone” only where that is empty." in result["notes"]
    assert "Two columns" in only_row("Email,Email,Department\na@b.co,c@b.co,Sales")["errors"][0]


def test_a_login_that_is_an_address_serves_as_the_email_only_where_no_column_gives_one():
    result = read("Login,Department\nana@example.com,Sales\nb_x.com#EXT#@corp.example.com,Sales")
    assert [row["values"]["email"] for row in result["rows"]] == ["ana@example.com", ""]
    assert any("serves as the e-mail" in note for note in result["notes"])
    assert row_with({"Email": "", "Login": "ana@example.com"})["values"]["email"] == ""


@pytest.mark.parametrize(
    ("roles", "are_titles"),
    [
        (["Analyst", "Administrator", "Barista"], True),
        (["Welder"] * 3, True),
        (["Manager"], False),
        (["Manager", "Boss", "", "", ""], False),
        (["Manager", "Boss", "Learner"], False),
        (["Publsher"] * 3, False),
    ],
)
async def test_a_role_column_full_of_job_titles_grants_no_role(bot, roles, are_titles):
    rows = "".join(f"p{number}@example.com,Sales,{role}\n" for number, role in enumerate(roles))
    text = (await bot.upload(f"Email,Department,Role\n{rows}")).modal.text
    assert ("holds job titles" in text, f"{len(roles)} ready" in text) == (are_titles, are_titles)
    assert ("There is no role" in text) != are_titles


def test_offline_a_custom_role_is_not_taken_for_a_job_title():
    for roles, granted in (
        (["Coach", "Mentor", "Coach"], True),
        (["Analyst", "Administrator", "Sales rep"], False),
    ):
        rows = read(
            as_csv(["Email", "Role"], *([f"p{n}@example.com", role] for n, role in enumerate(roles)))
        )["rows"]
        assert [row["values"]["roles"] for row in rows] == [[role] * granted for role in roles]


@pytest.mark.parametrize(
    ("heading", "whole", "first", "last"),
    [
        ("Name", "Ana Maria Ng", "Ana Maria", "Ng"),
        ("Name", "Dr. Jan van der Berg", "Jan", "van der Berg"),
        ("Name", "Ross, Ben", "Ben", "Ross"),
        ("Name", "Ben Ross, Jr.", "Ben", "Ross Jr."),
        ("Name", "Major Tom Singh", "Major Tom", "Singh"),
        ("Name", "Anna Nee Smith", "Anna Nee", "Smith"),
        ("Name", "St. John Smith", "St. John", "Smith"),
        ("Name", "DUPONT Jean [ext]", "Jean", "DUPONT"),
        ("Name", "Na Null", "Na", "Null"),
        ("Name", "山田 太郎", "太郎", "山田"),
        ("Name", "Иванов Иван Иванович", "Иван Иванович", "Иванов"),
        ("Name", "ana@example.com", "", ""),
        ("Nombre completo", "José García López", "José", "García López"),
    ],
)
def test_a_single_name_column_is_split_and_the_preview_shows_how(heading, whole, first, last):
    result = read(as_csv(["Email", heading], ["ana@example.com", whole]))
    assert [result["rows"][0]["values"][key] for key in ("first_name", "last_name")] == [first, last]
    assert any(f"“{first}” + “{last}”" in note for note in result["notes"]) == bool(first)


def test_a_name_beside_one_half_gives_the_other():
    for cells in ({"First name": "Ana", "Name": "Ana Ng"}, {"Surname": "Ng", "Full name": "Ng, Ana"}):
        assert ANA.items() <= row_with(cells)["values"].items()
    two = row_with({"Primer apellido": "García", "Segundo apellido": "López"})
    assert two["values"]["last_name"] == "García López"


@pytest.mark.parametrize("cell", ["N/A", "n/a", "-", "—", "(none)", "Na", "Null", "None"])
def test_a_placeholder_is_empty_unless_it_is_a_name(cell):
    row = row_with({"Last name": cell, "Phone": cell})
    assert (row["values"]["last_name"], row["values"]["phone"], row["errors"]) == (
        cell * cell.isalpha(),
        "",
        [],
    )


@pytest.mark.parametrize(
    ("line", "is_footer"),
    [
        *(
            (each, True)
            for each in ("Total: 12", "Total,12", ",Total", "12 rows", "Page 1 of 2", "Итого: 12")
        ),
        *(
            ("Generated on 3 May 2031 by Bo", True),
            *((each, True) for each in ("Subtotal Sales,3", "Anzahl Mitarbeiter: 12", "Seite 1 von 2")),
            *((each, True) for each in ("---,---", "© Acme, Inc.", "Exported by bo@example.com")),
            *((each, False) for each in ("total.recall,5", "Jimmy Page,5", "filters,Sales", "total,Sales 2")),
            ("page", False),
            ("users2", False),
            ("Ana Maria Ng", False),
        ),
    ],
)
def test_a_footer_is_no_person(line, is_footer):
    result = read(f"Login,Department\nana,Sales\n{line}")
    assert (len(result["rows"]) == 1, "and no person: 3." in str(result["notes"])) == (is_footer, is_footer)


def test_addresses_pasted_from_a_mail_program_are_people():
    rows = read('"Ray, Flo" <flo@example.com>; Ana Ng <ana@example.com>\n\nben@example.com, cy@example.com')[
        "rows"
    ]
    assert [(row["row"], row["values"]["email"][:2], row["values"]["last_name"]) for row in rows] == [
        (1, "fl", "Ray"),
        (2, "an", "Ng"),
        (3, "be", ""),
        (4, "cy", ""),
    ]
