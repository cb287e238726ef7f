PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

# The tests start the bot many times, and each start would compile it again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install demo test lint chaos mutants bench

install: $(READY)

demo: $(READY)
	$(BIN)/ispring-bot demo

test: lint
	$(BIN)/pytest -n 4 --dist worksteal

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

chaos: $(READY)
	$(BIN)/python -m tests.model
	$(BIN)/python -m tests.chaos
	$(BIN)/pytest -m slow

mutants: $(READY)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[mutants]'
	$(BIN)/python -m tests.domain.mutants

bench: $(READY)
	$(BIN)/python -m tests.benchmarks

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
