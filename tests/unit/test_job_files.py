import codecs
import json

import pytest
from google.protobuf.struct_pb2 import Struct
from hypothesis import given
from hypothesis import strategies as st

import cisterna
from cisterna.files.json_text import parse_json, to_json
from cisterna.files.messages import build
from cisterna.files.tree import MAX_BYTES, MAX_DEPTH, MAX_VALUES
from cisterna.files.yaml_text import parse_yaml
from cisterna.v1.common_pb2 import MeshSummary
from tests.support import analysis, reference_cases

YAML = "label: Reservatório\nplate:\n  thickness_m: 0.15\n  edges: {x0: clamped}\n"
JSON = '{"label": "Reservatório",\n"plate": {"thickness_m": 0.15, "edges": {"x0": "clamped"}}}\n'
WANTED = analysis(
    label="Reservatório", plate={"thickness_m": 0.15, "edges": {"x0": "EDGE_CLAMPED"}}
)


@pytest.fixture
def load(tmp_path):
    def load(content, name="job.yaml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return cisterna.load(str(path))

    return load


@pytest.fixture
def refusal(load):
    def refusal(*arguments):
        with pytest.raises(cisterna.InvalidInputError) as caught:
            load(*arguments)
        return str(caught.value)

    return refusal


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends_give_the_same_job(load, encoding, newline):
    for text, name in [(YAML, "a.YML"), (JSON, "a.json"), (YAML, "a.txt"), (JSON, "a")]:
        assert load(text.replace("\n", newline).encode(encoding), name) == WANTED


def test_reference_jobs_read_as_protobufs_own_parser_reads_them(load):
    for case in reference_cases():
        if "expect" in case:
            wanted = analysis(**case["analysis"])
            assert load(json.dumps(case["analysis"]), "job.json") == wanted
            assert load(json.dumps(case["analysis"]), "job.yaml") == wanted
            assert load(to_json(wanted), "job.json") == wanted


@pytest.mark.parametrize("spelling", ["clamped", "Clamped", "EDGE_CLAMPED", "edge-clamped", "3"])
def test_an_enum_may_drop_its_prefix_and_case(load, spelling):
    assert load(YAML.replace("clamped", spelling)) == WANTED


def test_nested_and_two_word_enums_drop_their_prefixes(load):
    assert load("cylinder: {base: fixed, soil: {state: at rest}}") == analysis(
        cylinder={"base": "WALL_BASE_FIXED", "soil": {"state": "STATE_AT_REST"}}
    )


@pytest.mark.parametrize(
    ("text", "value"), [("1e5", 1e5), ("010", 10), (".5", 0.5), ("'2.5'", 2.5), ("−3", -3)]
)
def test_numbers_are_decimal_whatever_yaml_would_guess(load, text, value):
    assert load(f"collapse: {{pressure_kpa: {text}}}").collapse.pressure_kpa == value


@pytest.mark.parametrize("label", ["no", "007", "1.10", "1e5", "2020-01-02", "12:30", "true"])
def test_a_label_stays_as_written(load, label):
    assert load(f"label: {label}").label == label


def test_false_and_zero_are_kept_apart_from_absent(load):
    tank = load(
        "box_tank: {subgrade: {compression_only: no}, concrete: {poisson_ratio: 0}, "
        "lid: {}, soil: null}"
    ).box_tank
    assert tank.subgrade.HasField("compression_only")
    assert not tank.subgrade.compression_only
    assert tank.concrete.HasField("poisson_ratio")
    assert tank.HasField("lid")
    assert not tank.HasField("soil")


def test_anchors_and_merges_work(load):
    job = load("cylinder: {tendons: [&t {height_m: 1, force_kn: 458}, {height_m: 2, <<: *t}, *t]}")
    tendons = [(tendon.height_m, tendon.force_kn) for tendon in job.cylinder.tendons]
    assert tendons == [(1, 458), (2, 458), (1, 458)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("plate: {thicknes_m: 1}", "plate.thicknes_m: is not a known field; did you mean thickn"),
        ("plate: {thickness_cm: 1}", "did you mean thickness_m?"),
        ("box_tank: {depth_m: 1}", "it belongs inside liquid"),
        ("plate: {pressures: [{}, {start_kpa: x}]}", "plate.pressures.1.start_kpa: 'x' is not a"),
        ("plate: {thickness_m: 1, thickness_m: 2}", "plate.thickness_m: is given twice"),
        ("plate: {thickness_m: 1, thicknessM: 2}", "together with thickness_m"),
        ("plate: {}\ncylinder: {}", "cylinder: cannot be given together with plate"),
        ("plate:\n  thickness_m: 0,15", "decimals with a point"),
        ("plate: {thickness_m: 0,15}", "after a point"),
        ("plate: {thickness_m: 15 cm}", "in the unit that ends the field's name"),
        ("plate: {thickness_m: 1:30}", "is not a number"),
        ("plate: {thickness_m: .nan}", "not a finite number"),
        ("plate: {thickness_m: 1e999}", "not a finite number"),
        ("plate:\n  thickness_m:\n", "plate.thickness_m: is empty"),
        ("box_tank:\n  lid:\n", "box_tank.lid: is empty"),
        ("plate: {edges: {x0: fixed}}", "x0: 'fixed' is not one of free, simple, clamped"),
        ("box_tank: {methods: fem}", "box_tank.methods: is 'fem'; give a list"),
        ("box_tank: {methods: [null]}", "box_tank.methods.0: is empty"),
        ("label: [a]", "label: is a list"),
        ("- plate: {}", "the job is a list"),
        ("plate:\n\tthickness_m: 1", "line 2, column 1: not valid YAML"),
        ("plate:\n\tthickness_m: 1", "replace the tabs"),
        ("label:\xa0a\nplate: {}", "replace the no-break spaces"),
        ("label: a\nplate: \x07", "line 2: not valid YAML"),
        ("label: a\n---\nlabel: b", "line 2, column 1: a second document"),
        ("label: !!python/name:os.getcwd", "is not supported"),
        ("plate: &a {edges: *a}", "names no complete anchor"),
        ("# nothing\n", "the job is empty"),
        ("", "the file is empty"),
        ("\nlabel: água".encode("cp1252"), "line 2: the text is not valid UTF-8"),
        (codecs.BOM_UTF16_LE + b"a", "not valid UTF-16"),
    ],
)
def test_bad_yaml_names_its_place_and_remedy(refusal, text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"plate": {"thickness_m": 1, "thickness_m": 1}}', "plate.thickness_m: is given twice"),
        ('{"plate": {"thickness_m": true}}', "plate.thickness_m: is true"),
        ('{"plate": {"thickness_m": NaN}}', "plate.thickness_m: 'NaN' is not a finite"),
        ('{"plate": {"thickness_m": 0,15}}', "decimals with a point"),
        ('{"label": "a",\n}', "comma"),
        ("{\n// why\n}", "line 2, column 1: not valid JSON: it cannot hold comments"),
        ('{"label": "\\ud800"}', "label: holds half of a Unicode surrogate pair"),
        ('{"label\\u0000x": 1}', "is not a known field"),
        ('{"\\ud800": 1}', "is not a known field"),
    ],
)
def test_bad_json_names_its_place_and_remedy(refusal, text, message):
    assert message in refusal(text, "job.json")


def test_every_fault_is_reported_at_once_up_to_a_limit(refusal):
    assert len(refusal("plate: {a: 1, thickness_m: x, edges: {x0: y}}").splitlines()) == 3
    assert len(refusal(json.dumps({f"k{n}": 1 for n in range(100)})).splitlines()) == 20


def test_size_and_nesting_have_limits(refusal):
    assert "larger than 8 MiB" in refusal(" " * (MAX_BYTES + 1))
    assert "500,000 values" in refusal(json.dumps([0] * (MAX_VALUES + 1)), "job.json")
    for name in ("job.json", "job.yaml"):
        assert "more than 32 levels" in refusal("[" * (MAX_DEPTH + 1) + "]" * (MAX_DEPTH + 1), name)
        # libyaml may reach a limit of its own first.
        assert "nest" in refusal("[" * 100_000 + "]" * 100_000, name)


def test_aliases_count_in_full(refusal):
    doubling = [f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]" for n in range(20)]
    assert "each alias in full" in refusal("\n".join(["a0: &a0 x", *doubling]))
    assert "each alias in full" in refusal(f"[&a {'x' * 100_000}, {'*a, ' * 100}]")


def test_maps_and_integers_are_read_from_their_descriptors():
    struct = build(Struct, parse_yaml("fields: {a: {number_value: 2}}"))
    assert struct["a"] == 2
    assert build(MeshSummary, {"nodes": "1e2"}).nodes == 100
    for text in ("1.5", "3e9"):
        with pytest.raises(cisterna.InvalidInputError, match=r"nodes: .* is not a whole number"):
            build(MeshSummary, {"nodes": text})


@given(st.floats(allow_nan=False, allow_infinity=False), st.text())
def test_any_number_and_label_survive_json(pressure, label):
    job = analysis(label=label, collapse={"pressure_kpa": pressure})
    assert build(cisterna.Analysis, parse_json(to_json(job))) == job
