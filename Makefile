# `make demo` and `make test` do all their own set-up: a virtual environment, MiniZinc and the solvers.
PYTHON ?= python3
PYTEST_FLAGS ?=
BIN := .venv/bin

.PHONY: demo test lint tools regenerate audit-table publish

demo: tools
	$(BIN)/python models/demo.py

test: lint tools
	@.ci/need git
	PATH="$$($(BIN)/pyslide path --bin):$$PATH" $(BIN)/pytest -n 2 --dist worksteal $(PYTEST_FLAGS)

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

tools: .venv/installed
	$(BIN)/pyslide setup

# These three rewrite committed files.
regenerate: .venv/installed
	$(BIN)/python -m tools.regenerate

audit-table: tools
	$(BIN)/python -m tools.audit_table

publish: .venv/installed
	$(BIN)/python -m tools.publish_benchmarks $(RESULTS)

.venv/installed: pyproject.toml
	@.ci/need $(filter python3,$(PYTHON))
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=...")'
	$(PYTHON) -m pyslide.install.environment .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
