"""Compares site_src/text/messages with the code, and looks for Japanese that bypasses the text catalogue."""

import ast
import re
from functools import cache
from string import Formatter

import pytest
import yaml

from shirei._messages import catalog_key
from shirei_build._host.messages import message_catalog
from shirei_build._host.paths import ENGINE, SITE_SRC

JAPANESE = re.compile("[ぁ-ゖァ-ヺ一-鿿]")

READ_JAPANESE = (
    "shirei/_desk/onset.py",
    "shirei/_desk/repeat_keys.py",
    "shirei/_drill/intake.py",
    "shirei/_local/contacts.py",
    "shirei/_desk/specialities.py",
    "shirei/_local/data.py",
    "shirei/_local/edits.py",
    "shirei/_local/hospitals.py",
    "shirei/_local/rota.py",
    "shirei/_numerals.py",
    "shirei/_places/",
    "shirei/_protocol/patient.py",
    "shirei/_suggest/",
    "shirei_build/_render/book/indexes.py",
    "shirei_build/_render/book/line_breaking.py",
    "shirei_build/_rules/editor/patients.py",
    "shirei_build/_rules/editor/small_forms.py",
    "shirei_lists/",
    "shirei_view/_desk/hiding.py",
    "shirei_view/_review/outcomes_file.py",
    "shirei_view/_words/promises.py",
    "shirei_view/_words/spreadsheet.py",
)
"""The modules that parse or sort Japanese: addresses, ages, units, column headings, opening hours and dates."""
SCRIPTS_THAT_READ_JAPANESE = {"phrases.js", "match.js", "patient.js", "rank.js", "typed-time.js"}
NOT_MESSAGES = {
    # The public interface gives these two labels to programs that have no catalogue.
    "わからない",
    "次へ",
    # The compiler writes these into packs. They count in a pack's hash, so an edit of the catalogue must not move them.
    "の下限",
    "危険徴候：",
    "当てはまる",
    "当てはまらない",
    # The editor writes these into a draft, as a new question's answers.
    "はい",
    "いいえ",
    # The name of a file in the zip.
    "はじめに.html",
}
MAY_SAY_LESS = {
    "there is no such key; use {fields}",
    "it is damaged or cut short at line {line}, column {column}: {msg}",
    "{kind!r} is not one of {kinds}",
    "by its headings this is a list of {found}, not of {wanted}; import it as `{kind}`",
    "columns {letters} all claim to be the {field}, and differ in row {row} ({values}); choose one of them",
}
"""The Japanese of these leaves out a value that is itself in English."""


@cache
def modules():
    return {file.relative_to(ENGINE).as_posix(): ast.parse(file.read_bytes()) for file in ENGINE.rglob("*.py")}


def entries(pattern="*"):
    files = (SITE_SRC / "text" / "messages").glob(f"{pattern}.yaml")
    return [entry for file in files for entry in yaml.load(file.read_bytes(), yaml.BaseLoader)]


def is_message(node):
    return isinstance(node, ast.Call) and ast.unparse(node.func) == "Message"


@cache
def messages():
    """The key, template and value names of each Message in the code. It fails on a template that is not a literal."""
    calls = (node for tree in modules().values() for node in ast.walk(tree) if is_message(node))
    return [
        (catalog_key(*map(ast.literal_eval, call.args)), call.args[0].value, {each.arg for each in call.keywords})
        for call in calls
    ]


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def japanese_literals(tree):
    """All but docstrings, and the English templates that quote a Japanese column heading."""
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    skipped = docstrings | {node.args[0] for node in ast.walk(tree) if is_message(node)}
    texts = (node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and node not in skipped)
    return [text for text in texts if isinstance(text, str) and JAPANESE.search(text)]


def japanese_in_errors(tree):
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    reporting = (call for call in calls if re.search(r"(Error|Message|problem|report|print)$", ast.unparse(call.func)))
    return [text for call in reporting for text in japanese_literals(call)]


def test_every_message_has_its_japanese_and_every_entry_is_used():
    assert {key for key, _, _ in messages()} == message_catalog().keys()


def test_no_entry_is_in_the_catalogue_twice():
    assert len(entries()) == len(message_catalog())


def test_every_placeholder_in_either_language_has_a_value_and_every_value_is_shown():
    for key, template, values in messages():
        assert placeholders(template) | placeholders(message_catalog()[key]) == values, key


def test_japanese_that_is_shown_alone_has_the_placeholders_of_its_english():
    """The commands print a pack's problems and their own errors in both languages, one below the other."""
    printed_together = entries("packs") + entries("commands")
    alone = [entry for entry in entries() if entry not in printed_together]
    assert {entry["en"] for entry in alone if placeholders(entry["en"]) != placeholders(entry["ja"])} == MAY_SAY_LESS


def test_python_has_no_japanese_outside_the_modules_that_read_it():
    others = (tree for name, tree in modules().items() if not name.startswith(READ_JAPANESE))
    assert {text for tree in others for text in japanese_literals(tree)} == NOT_MESSAGES


@pytest.mark.parametrize("reader", READ_JAPANESE)
def test_a_module_that_reads_japanese_puts_none_in_an_error(reader):
    trees = [tree for name, tree in modules().items() if name.startswith(reader)]
    assert any(map(japanese_literals, trees)), "it has no Japanese now; take it off the list"
    assert [text for tree in trees for text in japanese_in_errors(tree)] == []


@pytest.mark.parametrize("code", ['raise ListError(f"{name}は空です")', 'Message("{why}", why="は空です")'])
def test_japanese_in_an_error_is_found(code):
    assert japanese_in_errors(ast.parse(code)) == ["は空です"]


def test_scripts_and_templates_have_no_japanese_outside_the_modules_that_read_it():
    files = (file for pattern in ("*.js", "*.html") for file in SITE_SRC.rglob(pattern))
    comments = re.compile(r"/\*.*?\*/|(?<!\S)//[^\n]*|\{#.*?#\}", re.DOTALL)
    sources = {file: comments.sub("", file.read_text("utf-8")) for file in files if "node_modules" not in file.parts}
    assert {file.name for file, code in sources.items() if JAPANESE.search(code)} == SCRIPTS_THAT_READ_JAPANESE
    shown = re.compile(rf"(?:Error\(|textContent\s*[=:]|innerHTML\s*=)[^;]*{JAPANESE.pattern}")
    assert [file.name for file, code in sources.items() if shown.search(code)] == []
