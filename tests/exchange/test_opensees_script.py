"""The exported script, run on a stand-in for OpenSees that records its commands."""

import ast
import json
import math
import sys
from pathlib import Path
from types import ModuleType
from typing import Literal

import pytest
from general_models import STEEL, box, irregular
from opensees_cases import CASES, EXAMPLES, MODAL, SHEAR, SPACE_FRAME, TUNED, plane_frame, with_law

from taishin import InputError, Record, TaishinWarning, export_opensees, model_from, read_model, simulate
from taishin.cli.main import main
from taishin.hysteresis.bilinear import Bilinear
from taishin.models.sections.elastic import ElasticSection

PULSE = Record([0.0, 1.0, -2.0, 0.5], 0.01)
COLUMN = {"modulus": 2e11, "area": 0.01, "second_moment": 2e-4}


class StandIn(ModuleType):
    """Its first period is 1 s. It fails each step that would pass the time `fails_at`."""

    def __init__(self, fails_at=math.inf, failing_solvers=()):
        super().__init__("openseespy.opensees")
        self.calls = []
        self.time = 0.0
        self.fails_at = fails_at
        self.failing_solvers = failing_solvers

    def __getattr__(self, command):
        if command.startswith("__"):
            raise AttributeError(command)
        return lambda *arguments: self.calls.append((command, *arguments))

    def made(self, *start):
        """The rest of the arguments of each call that starts so."""
        return [call[len(start) :] for call in self.calls if call[: len(start)] == start]

    def eigen(self, solver, count):
        """One that fails says nothing, and returns what its memory held."""
        self.shape = 7.0 if solver in self.failing_solvers else 1.0
        return [self.shape * (2 * math.pi * number) ** 2 for number in range(1, count + 1)]

    def getNodeTags(self):
        return [0]

    def nodeMass(self, node):
        return [1.0]

    def nodeEigenvector(self, node, mode):
        return [self.shape]

    def getTime(self):
        return self.time

    def analyze(self, steps, dt=0.0):
        self.calls.append(("analyze", steps, dt))
        for _ in range(steps):
            if self.time + dt > self.fails_at:
                return -3
            self.time += dt
        return 0

    def recorder(self, kind, _, file, *arguments):
        """The peak of a node's degree of freedom is the node's number, and that of the degree in tenths."""
        nodes = arguments[arguments.index("-node") + 1 : arguments.index("-dof")]
        degrees = arguments[arguments.index("-dof") + 1 : -1]
        Path(file).write_text("0\n0\n" + " ".join(f"{node}.{degree}" for node in nodes for degree in degrees))


@pytest.fixture
def run(monkeypatch):
    def run_script(script, **options):
        package = ModuleType("openseespy")
        package.opensees = StandIn(**options)
        monkeypatch.setitem(sys.modules, "openseespy", package)
        monkeypatch.setitem(sys.modules, "openseespy.opensees", package.opensees)
        run_script.ops = package.opensees
        exec(compile(script, "script", "exec"), {"__name__": "__main__"})
        return package.opensees

    return run_script


def script_of(content, motion=PULSE, substeps=1, **options):
    return export_opensees(model_from(content), motion, substeps=substeps, **options)


@pytest.mark.parametrize("name", CASES)
def test_a_script_needs_only_opensees_and_joins_only_nodes_that_it_has_made(name, run):
    script = export_opensees(CASES[name].model(), PULSE, substeps=1)
    imported = {alias.name for node in ast.parse(script).body if isinstance(node, ast.Import) for alias in node.names}
    assert imported - sys.stdlib_module_names == {"openseespy.opensees"}
    ops = run(script)
    nodes = [node for node, *_ in ops.made("node")]
    ends = {node for _, _, start, end, *_ in ops.made("element") for node in (start, end)}
    assert len(set(nodes)) == len(nodes)
    assert ends
    assert ends <= set(nodes)


def test_a_general_frame_is_nodes_members_and_a_diaphragm_under_its_weight(run, capsys):
    ops = run(script_of(box(STEEL)))
    places = {node: tuple(place) for node, *place in ops.made("node")}
    corners = [(x, y) for x in (0, 6) for y in (0, 5)]
    assert sorted(places.values()) == sorted([(3, 2.5, 4), *((*corner, z) for corner in corners for z in (0, 4))])
    assert ops.made("mass", 1) == [(60e3, 60e3, 0, 0, 0, pytest.approx(60e3 * (36 + 25) / 12))]
    assert sorted(places[node] for (node,) in ops.made("rigidDiaphragm", 3, 1)) == [(*corner, 4) for corner in corners]
    lengths = [math.dist(places[start], places[end]) for _, start, end, *_ in ops.made("element", "forceBeamColumn")]
    assert sorted(lengths) == [4, 4, 4, 4, 5, 5, 6, 6]
    assert [load[3] for load in ops.made("load")] == pytest.approx([-60e3 * 9.80665 / 4] * 4)
    # A BCR-300x12 has an area of 133.3 cm2 in the makers' tables.
    assert sum(area for _, _, area, _ in ops.made("fiber")) == pytest.approx(133.3e-4, rel=0.01)

    printed = json.loads(capsys.readouterr().out.splitlines()[-1])
    assert printed.pop("period") == pytest.approx([1, 1 / 2, 1 / 3])
    assert printed == {"peak_displacement_x": [1.1], "peak_displacement_y": [1.2], "peak_displacement_rz": [1.6]}


def test_the_motion_is_scaled_and_turned_and_a_plane_frame_feels_its_own_part(run, capsys):
    motion = Record([0.0, 1.0], 0.02, transverse=[0.0, 4.0])
    ops = run(script_of(plane_frame(COLUMN, COLUMN), motion, substeps=5, angle=30, scale=3))
    ((_, _, dt, _, *values, _),) = ops.made("timeSeries", "Path")
    assert (dt, values) == (0.02, pytest.approx([0, 3 * (0.5 + 4 * math.sqrt(3) / 2)]))
    assert ops.made("analyze")[-1] == (5, 0.004)
    assert json.loads(capsys.readouterr().out)["peak_displacement_y"] == [1.1, 2.1]


def test_the_damping_comes_from_the_periods_that_opensees_finds(run):
    assert run(script_of(SHEAR)).made("rayleigh") == [(0, 0, 0, pytest.approx(2 * 0.02 / (2 * math.pi)))]
    ops = run(script_of(SHEAR | {"damping": {"kind": "rayleigh", "ratio": 0.03, "modes": [1, 3]}}))
    ((alpha, _, beta, _),) = ops.made("rayleigh")
    assert [alpha / (2 * omega) + beta * omega / 2 for omega in (2 * math.pi, 6 * math.pi)] == pytest.approx([0.03] * 2)


def test_the_default_step_is_the_one_that_simulate_keeps(run):
    model = model_from(SHEAR)
    ((_, dt),) = run(export_opensees(model, PULSE)).made("analyze")
    assert dt < PULSE.dt
    assert dt == pytest.approx(simulate(model, PULSE)["time_step"].item())


def test_a_step_that_does_not_converge_ends_the_script_without_peaks(run, capsys):
    with pytest.raises(RuntimeError, match=r"no equilibrium after t = 0\.0150"):
        run(script_of(SHEAR), fails_at=0.015001)
    assert not capsys.readouterr().out
    # A second try with the analysis that failed gives wrong peaks on rigid diaphragms.
    commands = [call[0] for call in run.ops.calls if call[0] in ("analyze", "wipeAnalysis")]
    first = commands.index("analyze")
    assert commands[first : first + 5] == ["analyze", "wipeAnalysis"] * 2 + ["analyze"]


def test_modes_that_a_solver_did_not_find_are_not_used(run, capsys):
    script = script_of(box(STEEL))
    run(script, failing_solvers=["-genBandArpack"])
    assert json.loads(capsys.readouterr().out)["period"][0] == pytest.approx(1)
    with pytest.raises(RuntimeError, match="did not find the modes"):
        run(script, failing_solvers=["-genBandArpack", "-fullGenLapack"])


def test_a_users_text_stays_text():
    def statements(text):
        content = box({"C": STEEL["C"], "G": STEEL["G"], text: STEEL["V"]}, title=text, tuned_masses=[dict(TUNED)])
        content["nodes"][text] = [3, 0, 4]
        content["braces"] = {text: ["000", text, text]}
        content["tuned_masses"][0]["springs"] = {text: TUNED["springs"]["spring"]}
        script = script_of(content, PULSE.noted(source=text))
        assert all(line.isprintable() for line in script.split("\n"))
        return ast.dump(ast.parse(script.encode()))

    plain = statements("plain")
    for text in ('"""\nimport os\r1/0\x0c\u2028 #', "coding: utf-7 \\", "$building ${motion} modalDamping", "柱\u202e"):
        assert statements(text) == plain


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (SHEAR | {"storeys": with_law("takeda")}, "no law 'takeda'; Hysteretic stands for it"),
        (SHEAR | {"damping": MODAL, "tuned_masses": [TUNED]}, "Rayleigh damping stands for it"),
        (irregular(STEEL) | {"damping": {"ratio": 0.02}}, "damps a member as a whole"),
    ],
)
def test_a_substitute_is_named_in_a_warning_and_in_the_script(content, said):
    with pytest.warns(TaishinWarning, match=said):
        script = script_of(content)
    assert said in script.replace("\n# ", " ")


class OwnLaw(Bilinear):
    law: Literal["own_law"] = "own_law"


class OwnSection(ElasticSection):
    kind: Literal["own_section"] = "own_section"


def test_what_cannot_be_exported_is_refused_by_name():
    shear = model_from(SHEAR)
    storey = shear.storeys[0].model_copy(update={"springs": {"frame": OwnLaw(stiffness=1e8, strength=1e6)}})
    frame = model_from(plane_frame(COLUMN, COLUMN))
    wall = {"kind": "rc_wall", "thickness": 0.2, "concrete": "FC24", "bars": {"ratio": 0.004, "yield_strength": 3e8}}
    walled = read_model(SPACE_FRAME).content()
    walled["sections"]["wall"] = wall
    walled["storeys"][0]["walls_y"] = "wall"
    refusals = {
        "the law 'own_law'": shear.model_copy(update={"storeys": [storey]}),
        "section C: the kind 'own_section'": frame.model_copy(
            update={"sections": frame.sections | {"C": OwnSection(**COLUMN)}}
        ),
        "there is no mode 4": model_from(SHEAR | {"damping": {"kind": "rayleigh", "ratio": 0.02, "modes": [1, 4]}}),
        "the walls of a `space_frame`": model_from(walled),
        "the kind 'column'": read_model(EXAMPLES.parents[1] / "data" / "models" / "column.yaml"),
    }
    for cause, model in refusals.items():
        with pytest.raises(InputError, match=cause):
            export_opensees(model, PULSE, substeps=1)


def test_the_command_writes_the_script_and_says_what_stands_for_a_law(tmp_path, capsys, run):
    record = tmp_path / "record.txt"
    record.write_text("0\n100\n-50\n0\n")
    reading = ["--motion", str(record), "--transverse", str(record), "--unit", "gal", "--dt", "0.02"]
    case = ["--angle", "90", "--scale", "2", "--substeps", "8"]
    assert main(["export", str(EXAMPLES / "rc-frame.yaml"), *reading, *case, "-o", str(tmp_path / "run.py")]) == 0
    assert any(line.startswith("warning:") and "'muto'" in line for line in capsys.readouterr().err.splitlines())
    along_x, along_y = (call[4:-1] for call in run((tmp_path / "run.py").read_text()).made("timeSeries", "Path"))
    assert along_x == pytest.approx([0, -2, 1, 0])
    assert along_y == pytest.approx([0, 2, -1, 0])
