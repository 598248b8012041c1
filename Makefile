PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
PIN := $(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-annotate \
	--custom-compile-command "make pins"
BIOME := npx --yes @biomejs/biome@2.6.11

.PHONY: install demo test lint bench pins
.NOTPARALLEL:

install: .venv/dev.txt .venv/pyproject.toml

demo: .venv/runtime.txt
	@$(BIN)/python manage.py demo --port $(PORT)

test: install
	$(BIN)/python -m pytest $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	KINGPOST_DATA=build/lint $(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIOME) lint --error-on-warnings $$(find grader -name '*.js')

bench: .venv/bench.txt
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m benchmarks

# Each list is held to the one before it, so that all three can share an environment.
pins: .venv/dev.txt
	$(PIN) $(ARGS) -o requirements/runtime.txt
	$(PIN) $(ARGS) --extra dev -c requirements/runtime.txt -o requirements/dev.txt
	$(PIN) $(ARGS) --extra bench -c requirements/dev.txt -o requirements/bench.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Kingpost needs Python 3.11 or later: set PYTHON=")'
	$(PYTHON) -m venv .venv

# .venv keeps a copy of each list that it has installed, so only a real change installs again.
.venv/%.txt: requirements/%.txt | $(BIN)/pip
	@cmp -s $< $@ || { echo "Installing $< into .venv"; $(PIP) -r $<; }
	@cp $< $@

# Puts the `kingpost` command in .venv/bin.
.venv/pyproject.toml: pyproject.toml | $(BIN)/pip
	@cmp -s $< $@ || $(PIP) --no-deps --editable .
	@cp $< $@
