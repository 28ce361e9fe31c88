PYTHON ?= python3
BIN := .venv/bin

.PHONY: setup demo quick test lint format proto pins bench bench-memory bench-service soak validation mesh-error audit mutants pictures page

setup: .venv/.installed

.venv/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev,ifc]'
	touch $@

demo: setup
	$(BIN)/python scripts/demo.py

# For everyday use: the engine alone, without the service, the command and the long studies.
quick: setup
	$(BIN)/pytest --numprocesses 2 --dist loadfile tests/unit

test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadfile

bench: setup .venv-peers/.installed
	$(BIN)/python -m benchmarks.speed $(BENCH)

# The peers stay out of .venv: they are no dependency of Cisterna.
.venv-peers/.installed: benchmarks/speed/peers.txt
	$(PYTHON) -m venv .venv-peers
	.venv-peers/bin/python -m pip install --quiet --requirement $<
	touch $@

validation: setup
	$(BIN)/python -m tests.validation.page

# Needs Poppler's pdftoppm, and Chromium.
pictures: setup
	$(BIN)/python scripts/pictures.py
	$(BIN)/python -m tests.page.picture

audit: setup
	$(BIN)/python -m tests.audit --workers 2

mesh-error: setup
	$(BIN)/python -m tests.validation.error_study

mutants: export PYTHONPATH := src
mutants: export OPENBLAS_NUM_THREADS := 1
mutants: setup .venv-mutants/.installed
	$(BIN)/python -m tests.mutation.named_faults
	.venv-mutants/bin/python tests/mutation/generate.py .mutants/mutants.json src/cisterna/codes src/cisterna/design
	$(BIN)/python -m tests.mutation.score $(MUTANTS)

.venv-mutants/.installed: tests/mutation/tools.txt
	$(PYTHON) -m venv .venv-mutants
	.venv-mutants/bin/python -m pip install --quiet --requirement $<
	touch $@

bench-memory: setup
	$(BIN)/python -m benchmarks.memory $(BENCH)

bench-service: setup
	$(BIN)/python -m benchmarks.service
	$(BIN)/python -m benchmarks.neighbours

soak: setup
	$(BIN)/python -m benchmarks.soak

web/node_modules/.installed: web/package-lock.json
	cd web && npm ci --ignore-scripts
	touch $@

# The built page is committed, so that installing needs no Node.
page: web/node_modules/.installed
	cd web && npm run --silent build

lint: setup web/node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/buf lint
	$(BIN)/buf breaking --against tests/compatibility/contract.binpb
	$(BIN)/buf format --diff --exit-code
	$(BIN)/python scripts/generate_protos.py --check
	$(BIN)/python scripts/generate_schema.py --check
	cd web && npm run --silent check

format: setup web/node_modules/.installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	$(BIN)/buf format --write
	cd web && npm run --silent format

proto: setup
	$(BIN)/python scripts/generate_protos.py
	$(BIN)/python scripts/generate_schema.py

pins: setup
	$(BIN)/python -m pip freeze --exclude-editable > constraints.txt
