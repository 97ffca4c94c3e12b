"""The public names, and what the reference says of them."""

import inspect
import re
import subprocess
import sys

import pytest

import taishin
from docs.tools.commands import command_parsers
from docs.tools.python import RECORD_METHODS, entries, kept_functions, public_arguments, sections
from taishin.workflow import reference

FUNCTIONS = {name: getattr(taishin, name) for name in taishin.__all__ if inspect.isfunction(getattr(taishin, name))}
FUNCTIONS |= {name: getattr(taishin.Record, name) for name in RECORD_METHODS}
FUNCTIONS |= kept_functions()


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_explains_each_argument_and_what_it_returns(name):
    function = FUNCTIONS[name]
    found = sections(function)
    arguments = [argument.name for argument in public_arguments("", function)]
    assert [name.lstrip("*") for name in entries(found.get("Parameters", ""))] == arguments
    returns_something = inspect.signature(function).return_annotation not in (None, "None")
    assert bool(entries(found.get("Returns", ""))) == returns_something


def test_every_argument_of_a_command_is_explained():
    for name, parser in command_parsers().items():
        assert not [action.dest for action in parser._actions if not action.help], name


def test_importing_the_package_and_reading_a_record_load_nothing_heavy():
    code = "import sys, taishin; taishin.read_record; assert not {'numba', 'xarray', 'matplotlib'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_reference_gives_ranges_and_explains_every_key():
    printed = subprocess.run(
        [sys.executable, "-m", reference.__name__], capture_output=True, check=True
    ).stdout.decode()
    assert re.search(r"`strength` \| number, 1e\+06 to 3e\+08 Pa", printed)
    assert set(re.findall(r"^\| `(\w+)` .*\|  \|$", printed, re.MULTILINE)) <= {"kind", "law"}
