"""YAML as people write it, and its refusals."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from taishin.errors import InputError
from taishin.io.shipped import shipped
from taishin.io.yaml_files import read_yaml, write_yaml
from taishin.models.model import read_model

FRAME, COLUMN = "examples/models/frame.yaml", "data/models/column.yaml"
reusing_the_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def saved(tmp_path):
    def saved(text, encoding="utf-8"):
        (tmp_path / "model.yaml").write_bytes(text.encode(encoding))
        return tmp_path / "model.yaml"

    return saved


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp932"])
def test_encodings_line_ends_and_wide_spaces_change_nothing(saved, encoding):
    text = "---\r\ntitle: 事務所\r\ndamping:\r\n　ratio: 2e-2\r\n---\r\n"
    assert read_yaml(saved(text, encoding)) == {"title": "事務所", "damping": {"ratio": 0.02}}


def test_only_plain_numbers_are_numbers(saved):
    content = read_yaml(saved("[1e6, -.5, 1_000, 010, '1:30', NO, 2024-01-01, true, ~, 0x1F]"))
    assert content == [1e6, -0.5, 1000, "010", "1:30", "NO", "2024-01-01", True, None, "0x1F"]


@reusing_the_folder
@given(
    st.recursive(
        st.none() | st.booleans() | st.integers(-(10**9), 10**9) | st.floats(allow_nan=False) | st.text("01e.-+_nul: "),
        lambda inner: st.lists(inner) | st.dictionaries(st.text("1e.a<"), inner),
        max_leaves=12,
    )
)
def test_what_is_written_is_read_back(tmp_path, content):
    write_yaml(tmp_path / "file.yaml", content)
    assert read_yaml(tmp_path / "file.yaml") == content


def doubling(entry):
    return "k0: &a0 {x: 1}\n" + "".join(f"k{i}: &a{i} {entry.format(*[f'*a{i - 1}'] * 9)}\n" for i in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3\n", "line 3: the key 'a' is repeated"),
        ("a:\n\tb: 1\n", "line 2: is indented with a tab"),
        ("a: 1\nb：2\nc: 3\n", "line [23]"),
        ("a: [1, 2\nb: 3\n", "starts on line 1"),
        ("a: 1\n---\nb: 2\n", "2 documents"),
        ("a: *nowhere\n", "line 1"),
        ("a: !!float x\n", "is not YAML"),
        ("a: !!python/name:os.getcwd\n", "line 1"),
        ("a: &a [*a]\n", "refers to itself"),
        (doubling("[" + "{}, " * 9 + "]"), "limit of 500,000 values"),
        (doubling("{{<<: [" + "{}, " * 9 + "]}}"), "limit of 500,000 values"),
        ("[" * 100_000, "(limit of 40 levels|nesting depth)"),
        ("k0: &a0 1\n" + "".join(f"k{i}: &a{i} [*a{i - 1}]\n" for i in range(1, 2000)), "limit of 40 levels"),
        ("#" * 10_000_001, "limit is 10 MB"),
    ],
    ids=range(14),
)
def test_faulty_yaml_is_refused(saved, text, message):
    with pytest.raises(InputError, match=f"model.yaml.*{message}"):
        read_yaml(saved(text))


@pytest.mark.parametrize(
    ("example", "old", "new", "message"),
    [
        (FRAME, "p_delta", "pdelta", "pdelta: unknown key; did you mean 'p_delta'"),
        (FRAME, "hardening", "Hardning", "did you mean 'hardening'"),
        (FRAME, "beams: [[G], [G], [G]]", "beams: [[G], [G2], [G]]", "the section 'G2' is not defined"),
        (FRAME, "height: 4.0", "height: 4000", "storeys.0.height: 4000 .* other units"),
        (FRAME, "height: 4.0", "height: four", "storeys.0.height: should be a number"),
        (FRAME, "height: 4.0", "height: 4 kN", "storeys.0.height: '4 kN' is a force, but this is a length"),
        (FRAME, "height: 4.0", "height: .nan", "storeys.0.height: should be a finite number"),
        (FRAME, "height: 4.0", "height: true", "storeys.0.height: should be a number"),
        (FRAME, "lines: [0, 8]", "lines: [0, 8000]", "other units"),
        (FRAME, "295e6", "295", "yield_strength: 295 .* other units"),
        (FRAME, "{ratio: 0.02}", "{ratio: 2}", "damping.ratio"),
        (FRAME, "{ratio: 0.02}", "0.02", "damping: should be a mapping"),
        (COLUMN, "25.6e+6", "24", "concrete.strength: 24 .* other units"),
    ],
)
def test_a_faulty_model_is_refused_at_its_line(saved, example, old, new, message):
    text = shipped(example).read_text(encoding="utf-8")
    line = text[: text.index(old)].count("\n") + 1
    with pytest.raises(InputError, match=f"model.yaml, line {line}: .*{message}"):
        read_model(saved(text.replace(old, new, 1)))


def test_too_many_storeys_are_refused(saved):
    with pytest.raises(InputError, match="301 entries, and the limit is 300"):
        read_model(saved("kind: shear\ndamping: {ratio: 0}\nstoreys: [&s {height: 3, mass: 1}" + ", *s" * 300 + "]"))


@pytest.mark.parametrize("example", [FRAME, COLUMN, "examples/models/shear.yaml"])
@settings(reusing_the_folder, max_examples=60)
@given(share=st.floats(0, 1), length=st.integers(0, 8), new=st.text("0-.,:[]{}*&! \nx", max_size=4))
def test_a_damaged_model_file_never_ends_in_a_traceback(saved, example, share, length, new):
    text = "".join(line for line in shipped(example).read_text(encoding="utf-8").splitlines(True) if line[0] != "#")
    start = int(share * len(text))
    try:
        assert read_model(saved(text[:start] + new + text[start + length :])).kind
    except InputError as error:
        assert "model.yaml" in str(error)
