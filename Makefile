PYTHON ?= python3
# With the folders, so that deleting a file counts as a change.
SOURCES := pyproject.toml setup.py tools/build_cache.py $(shell find diffing core perf cli -not -path '*/__pycache__*' -not -path '*.egg-info*')
COMPILED := .venv/bin
INTERPRETED := .venv-interpreted/bin
LINT := .venv-lint/bin
# Tests start the program hundreds of times, and each start would compile its source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test test-compiled test-interpreted lint generate conformance wheel clean

# Shows the main jobs on a copy of examples/.
run: .venv/installed
	$(COMPILED)/reblend --version
	$(COMPILED)/python tools/demo.py
	@echo
	@echo "Now run '$(COMPILED)/reblend watch examples' and save a file there."

test: test-interpreted test-compiled

test-compiled: .venv/installed .venv/test-tools
	$(COMPILED)/python -m pytest -q -n auto $(ARGS)

test-interpreted: .venv-interpreted/installed
	$(INTERPRETED)/python -m pytest -q -n auto $(ARGS)

lint: .venv-lint/installed
	$(LINT)/ruff check .
	$(LINT)/ruff format --check .
	$(LINT)/mypy --strict diffing core perf cli tools/generate.py tools/generate_api.py
	$(LINT)/lint-imports --no-cache --no-logo
	$(LINT)/python tools/generate.py --check
	$(LINT)/python tools/generate_fields.py --check
	$(LINT)/python tools/generate_api.py --check

generate: .venv-lint/installed
	$(LINT)/python tools/generate.py
	$(LINT)/python tools/generate_fields.py
	$(LINT)/python tools/generate_api.py

# Compares with the real Roslyn: see docs/conformance.md.
conformance: .venv/installed
	$(if $(CORPUS),,$(error name a folder of C# files: make conformance CORPUS=dir))
	$(COMPILED)/python tools/conformance/compare.py $(CORPUS) $(ARGS)
	$(COMPILED)/python tools/conformance/compare.py $(CORPUS) $(ARGS) --damage
	$(COMPILED)/python tools/conformance/names.py $(or $(LIBRARY),$(CORPUS))

# A manylinux wheel in dist/, for this Python. It installs with no compiler.
wheel:
	test -x .venv-wheel/bin/pip || $(PYTHON) -m venv .venv-wheel
	.venv-wheel/bin/pip install -q --disable-pip-version-check auditwheel patchelf
	rm -rf build/wheel
	REBLEND_BUILD=compiled .venv-wheel/bin/pip wheel -q --disable-pip-version-check --no-deps -w build/wheel .
	PATH="$(CURDIR)/.venv-wheel/bin:$$PATH" auditwheel repair --strip -w dist build/wheel/*.whl

clean:
	rm -rf .venv .venv-* build dist core/*.egg-info diffing/*.egg-info

.venv/installed: $(SOURCES)
	test -x $(COMPILED)/pip || $(PYTHON) -m venv .venv
	@echo "Installing. Compiling takes two or three minutes the first time, and after a change to a compiled module."
	$(COMPILED)/pip install -q --disable-pip-version-check .
	touch $@

# The list is read from pyproject.toml, since asking pip for the extra would build the package again.
.venv/test-tools: pyproject.toml | .venv/installed
	$(COMPILED)/python -c "import tomllib; extras = tomllib.load(open('pyproject.toml', 'rb'))['project']['optional-dependencies']; \
	    print(*(need for name in ('dask', 'lsp', 'peers', 'test') for need in extras[name] if not need.startswith('reblend')), sep='\n')" > $@.txt
	$(COMPILED)/pip install -q --disable-pip-version-check -r $@.txt
	touch $@

# The interpreted tests run on the lowest versions that we name, and the compiled ones on the newest.
.venv-interpreted/installed: pyproject.toml setup.py tools/lowest_versions.py
	test -x $(INTERPRETED)/pip || $(PYTHON) -m venv .venv-interpreted
	$(INTERPRETED)/python tools/lowest_versions.py > $@.txt
	$(INTERPRETED)/pip install -q --disable-pip-version-check -c $@.txt -e '.[test]'
	touch $@

.venv-lint/installed: pyproject.toml setup.py
	test -x $(LINT)/pip || $(PYTHON) -m venv .venv-lint
	$(LINT)/pip install -q --disable-pip-version-check -e '.[lint,dask]'
	touch $@
