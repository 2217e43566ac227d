import pytest

from shirei_build._load.compiler.source import yaml_file
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.reading import read_yaml

FALL = "small/cards/fall.yaml"


@pytest.fixture(params=[yaml_file.PARSER, yaml_file.PythonParser], ids=["default", "python"])
def read(tmp_path, monkeypatch, request):
    monkeypatch.setattr(yaml_file, "PARSER", request.param)

    def read(data):
        file, problems = tmp_path / "file.yaml", Problems()
        file.write_bytes(data if isinstance(data, bytes) else data.encode())
        node = read_yaml(file, problems)
        return node, [f"{problem.line}: {problem.message}" for problem in sorted(problems.found)]

    return read


def test_fault_14_unquoted_yes_no_on_and_29_10_keep_their_meaning(protocols):
    protocols.edit(FALL, "ask: fall.1", "ask: 29.10")
    protocols.edit(
        FALL, "answers: {yes: W, no: W}", "answers: {yes: {ja: はい, en: Yes}, no: {ja: いいえ, en: No}, on: W}"
    )
    protocols.edit(FALL, "no: next", "no: next, on: {level: red}")
    pack = protocols.pack()
    question, row = pack["questions"]["29.10"], pack["cards"]["fall"]["rows"][0]
    assert {name: label["en"] for name, label in question["answers"].items()} == {
        "yes": "Yes",
        "no": "No",
        "on": "word",
    }
    assert question["normal"] == "no"
    assert {name: [e["level"] for e in found] for name, found in row["then"].items()} == {
        "yes": ["amber"],
        "no": [],
        "on": ["red"],
    }


def test_fault_14_a_repeated_key_is_refused_with_both_lines(protocols):
    protocols.edit("small/cards/pain.yaml", "      no: next", '      no: next\n      "yes": next')
    assert protocols.problems() == ["small/cards/pain.yaml:15: the key `yes` is repeated (first at line 13); keep one"]


def test_only_true_and_false_are_booleans_and_only_plain_whole_numbers_are_numbers(read):
    node, _ = read("[true, FALSE, 'true', off, y, 12, 012, 1e3, 0x1F, 1_000, 8:30, 2020-08-01, ~]")
    assert node.plain() == [
        True,
        False,
        "true",
        "off",
        "y",
        12,
        "012",
        "1e3",
        "0x1F",
        "1_000",
        "8:30",
        "2020-08-01",
        None,
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_reads_the_same_however_an_editor_saved_it(read, encoding, newline):
    node, problems = read(f"# 注{newline}title: 髙熱・表{newline}".encode(encoding))
    assert (node.plain(), node["title"].line, problems) == ({"title": "髙熱・表"}, 2, [])


@pytest.mark.parametrize(
    ("data", "problem"),
    [
        ("# Nothing yet.\n", "1: the file is empty; fill it in or remove it"),
        ("a: 1\n---\nb: 2\n", "3: a second document starts here; remove `---`"),
        ("a: &x 1\nb: *x\n", "2: YAML aliases are not allowed; write it out, or share rows with a block"),
        ("a: 1\n[b]: 2\n", "2: a key must be a plain word; quote words that start with a bracket"),
        ("a: 1\nb: x\x1by\n", "2: cannot read it: this line holds the invisible character U+001B; remove it"),
        ("a:\n\tb: 2\n", "2: not valid YAML; indent with spaces, not a tab"),
        ("a: 1\nb:\u30002\nc: 3\n", "2: not valid YAML; replace the full-width space with plain spaces"),
        ("a:\u00a01\nb: 2\n", "1: not valid YAML; replace the no-break space with a plain space"),
        ("a: 1\nb：2\nc: 3\n", "2: not valid YAML; replace the full-width colon with `: `"),
        ("```yaml\na: 1\n```\n", "1: not valid YAML; remove the Markdown fence"),
        ("[" * 50 + "]" * 50, "1: it is nested more than 40 deep; flatten it"),
        pytest.param("#" * 1_000_001, "1: cannot read it: it is over 1,000,000 bytes; split it", id="large"),
        (b"a: 1\nb: \x81\n", "1: cannot read it: line 2 is neither UTF-8 nor Shift_JIS; save the file as UTF-8"),
    ],
)
def test_a_file_that_cannot_be_read_says_what_to_change(read, data, problem):
    assert read(data)[1] == [problem]


def test_a_syntax_error_names_its_line(read):
    (problem,) = read("a: 1\nb: 2\nc: d: e\n")[1]
    assert problem.startswith("3: not valid YAML: ")
    assert problem.endswith("; check the indentation, and quote words that hold : , ? or brackets")


@pytest.mark.parametrize(
    "written",
    [
        "en: Call #7119 for advice",
        "ja: 救急相談 #7119 を案内",
        "phone: #8000",
        "a: {phone: #8000}",
        "say: {ja: 相談 #7119, en: Call}",
    ],
)
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_helpline_s_number_is_not_lost_as_a_comment(read, written, ending):
    problems = read(ending.join(["id: a", written, "last:", "  - b", ""]))[1]
    assert [each for each in problems if each.startswith("2: ") and "the number after it is lost" in each]


def test_a_comment_after_a_full_width_space_is_not_read_as_words(read):
    [problem] = read("ja: 落ちましたか？\u3000# 要確認\n")[1]
    assert problem.startswith("1: this comment would be read as part of the value")


def test_quoted_numbers_and_real_comments_are_left_alone(read):
    node, problems = read('a: "Call #7119" #1\nb: 相談は#7119\nc: 相談\u3000#7119\nd: 5 # 7119\n#8000\n')
    assert problems == []
    assert node.plain() == {"a": "Call #7119", "b": "相談は#7119", "c": "相談\u3000#7119", "d": 5}


def test_question_marks_and_tabs_read_the_same_with_and_without_libyaml(read):
    node, problems = read('a:\t{en: Awake? Sure ??,\tja: "何?\t"}\t# note\nb: x\ty\t\nc: [Is it?]\n')
    assert (node.plain(), problems) == (
        {"a": {"en": "Awake? Sure ??", "ja": "何?\t"}, "b": "x\ty", "c": ["Is it?"]},
        [],
    )
