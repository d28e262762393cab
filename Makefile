# make run     set up .venv and translate a sample; TEXT=, FROM= and TO= change it
# make serve   start the four gRPC services; PORT= changes the translator's port
# make test    set up .venv and run the tests
# make lint    check formatting, types, layers and protos
# make stubs   rewrite src/rectoverso/v1 after a change to protos/

PYTHON ?= python3
TEXT = It seems that Mary gives a black cat to Jack.
FROM = en
TO = $(if $(filter fr,$(FROM)),en,fr)
PORT = 50051

BIN := .venv/bin
# A module with declarations is compiled at installation, so a change to it calls for another.
DECLARATIONS := $(wildcard src/rectoverso/*/*.pxd)
INSTALLED_FROM := pyproject.toml setup.py src/rectoverso/machine/layout.py \
	$(DECLARATIONS) $(DECLARATIONS:.pxd=.py)

.PHONY: run serve test lint stubs

# Passed in the environment, so that its quotes and dollar signs reach the command as typed.
run: export SAMPLE := $(value TEXT)
run: .venv/installed
	@$(BIN)/rectoverso translate --from $(FROM) --to $(TO) -- "$$SAMPLE"

serve: .venv/installed
	@exec $(BIN)/rectoverso serve --port $(PORT)

test: .venv/installed-dev
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile \
		--no-loadscope-reorder

lint: .venv/installed-ci
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/buf lint protos
	$(BIN)/buf format --diff --exit-code protos

stubs: .venv/installed-dev
	$(BIN)/python protos/generate.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed; name one with PYTHON=")'
	$(PYTHON) -m venv .venv

# The old extensions go first: if a new one cannot be built, it would hide the new source.
define install
	@echo "Installing into .venv and compiling the machine; this takes a minute or two." >&2
	@rm -f .venv/installed* src/rectoverso/*/*.so
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '$(1)' >&2
endef

.venv/installed: $(INSTALLED_FROM) | $(BIN)/pip
	$(call install,.)
	@touch $@

.venv/installed-dev: $(INSTALLED_FROM) | $(BIN)/pip
	$(call install,.[dev])
	@touch .venv/installed $@

.venv/installed-ci: EXTRAS := dev,ci
.venv/installed-ci: $(INSTALLED_FROM) | $(BIN)/pip
	$(call install,.[$(EXTRAS)])
	@touch .venv/installed .venv/installed-dev $@
