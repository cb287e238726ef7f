"""`make mutants`: mutmut on the gate and progress. Each survivor must be explained in survivors.toml.

It works on a copy, because mutmut skips properties unless they are written without the decorator.
"""

import ast
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections import Counter
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[2]
MUTATED = [f"bot/domain/{name}.py" for name in ("approval/*", "policy", "requests/progress/*")]
# The examples alone: they take under a second.
TESTS = [
    "tests/domain/requests",
    *(
        f"tests/domain/approval/test_{name}.py"
        for name in ("member", "rights", "gate", "gate_existing", "approvers_key")
    ),
]
SETTINGS = f"""
[tool.mutmut]
source_paths = ["bot"]
only_mutate = {json.dumps(MUTATED)}
pytest_add_cli_args_test_selection = {json.dumps(TESTS)}
pytest_add_cli_args = ["--disable-plugin-autoload", "--assert=plain", "--tb=no"]
"""


def undecorated(source):
    """`@property def x` becomes `def x`, and then `x = property(x)`. A function loses its cache."""
    tree = ast.parse(source)
    for function in (node for node in tree.body if isinstance(node, ast.FunctionDef)):
        function.decorator_list = [
            each for each in function.decorator_list if "cache" not in ast.unparse(each)
        ]
    for class_ in (node for node in tree.body if isinstance(node, ast.ClassDef)):
        for method in [node for node in class_.body if isinstance(node, ast.FunctionDef)]:
            if (decorator := "".join(map(ast.unparse, method.decorator_list))).endswith("property"):
                method.decorator_list = []
                class_.body += ast.parse(f"{method.name} = {decorator}({method.name})").body
    return ast.unparse(tree)


def copy_to(folder):
    for package in ("bot/domain", "bot/text", "tests/domain", "tests/model"):
        shutil.copytree(ROOT / package, folder / package, ignore=shutil.ignore_patterns("__pycache__"))
        (folder / package).with_name("__init__.py").touch()
    for path in (path for pattern in MUTATED for path in folder.glob(pattern)):
        path.write_text(undecorated(path.read_text("utf-8")), "utf-8")
    (folder / "pyproject.toml").write_text(SETTINGS, "utf-8")


def mutmut(folder, *arguments):
    command, env = [sys.executable, "-m", "mutmut", *arguments], os.environ | {"PYTHONPATH": ""}
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"mutmut {arguments[0]} failed:\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
    return done.stdout


def shared(one, other):
    """How many characters the two begin with alike."""
    return next(index for index, pair in enumerate(zip_longest(one, other)) if pair[0] != pair[1])


def describe(folder, name):
    """The function, and the piece of it that differs. Unlike a mutant's number, that outlasts an edit."""
    lines = mutmut(folder, "show", name).partition("\n@@")[2].splitlines()
    old, new = (" ".join(line[1:].strip() for line in lines if line.startswith(sign)) for sign in "-+")
    start, end = shared(old, new), shared(old[::-1], new[::-1])
    old, new = (text[max(0, start - 15) : max(start, len(text) - end) + 10] for text in (old, new))
    function = name.removeprefix("bot.domain.").partition("__mutmut")[0]
    return f"{function.replace('.x_', '.').replace('.xǁ', '.').replace('ǁ', '.')}: {old} => {new}"


def main():
    reasons = tomllib.loads(Path(__file__).with_name("survivors.toml").read_text("utf-8"))
    explained = {mutant for reason in reasons.values() for mutant in reason}
    with TemporaryDirectory() as name:
        copy_to(folder := Path(name))
        mutmut(folder, "run")
        results = dict(line.strip().split(": ") for line in mutmut(folder, "results", "--all=1").splitlines())
        alive = {
            describe(folder, name) for name, fate in results.items() if fate not in ("killed", "timeout")
        }
        hung = [describe(folder, name) for name, fate in results.items() if fate == "timeout"]
    fates = ", ".join(f"{count:,} {fate}" for fate, count in Counter(results.values()).most_common())
    print(f"{len(results):,} mutants: {fates}")
    for mutant in hung:  # Shown, because on a busy machine a survivor can time out too.
        print("Never ends, so counts as killed:", mutant)
    for mutant in sorted(alive ^ explained):
        print("Kill or explain:" if mutant in alive else "Gone, so drop it from survivors.toml:", mutant)
    return int(alive != explained or not results)


if __name__ == "__main__":
    sys.exit(main())
