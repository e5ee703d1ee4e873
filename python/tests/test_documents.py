"""The docstrings, the manual's examples, the notebook and the stubs are true."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys

import nbclient
import nbformat

import kunz


def failures(tests):
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    for test in tests:
        runner.run(test)
    assert runner.tries > 10
    return runner.failures


def test_docstrings():
    invariants = importlib.import_module("kunz._invariants").Invariants
    finder = doctest.DocTestFinder()
    things = [invariants, *(getattr(kunz, name) for name in kunz.__all__)]
    tests = doctest.DocTestFinder(recurse=False).find(kunz)
    for thing in things:
        assert thing.__doc__
        tests += finder.find(thing, module=False, globs=vars(kunz))
    assert failures(tests) == 0


def test_only_the_listed_names_are_public():
    assert {name for name in vars(kunz) if name[0] != "_"} == set(kunz.__all__)
    assert all(module.name[0] == "_" for module in pkgutil.iter_modules(kunz.__path__))


def test_the_manual(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tests = []
    for page in [*root.glob("*.md"), *root.glob("docs/*.md")]:
        blocks = re.findall(r"^```pycon\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
        tests.append(doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page.name, "", 0))
    assert failures(tests) == 0


def test_the_notebook(root, tmp_path):
    notebook = nbformat.read(root / "python/examples/paper.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert {"text/latex", "image/svg+xml"} <= {kind for o in outputs for kind in o.get("data", {})}


def test_the_stubs_match_the_module(tmp_path):
    command = [sys.executable, "-m", "mypy.stubtest", "kunz"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout + finished.stderr
