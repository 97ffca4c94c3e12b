import numpy as np
import pytest

from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.concrete import Concrete
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.steel import Steel
from taishin.members.fibres import Fibres, add_fibre_sections, drive_section
from taishin.solver.builder import Builder
from taishin.solver.damping import Damping
from taishin.solver.static import ImposedPush
from taishin.solver.structure import run_kernel_statically

CONCRETE = Concrete(strength=30e6, modulus=30e9, residual=1)
BARS = Steel(strength=400e6, modulus=200e9, hardening=0)
# 500 mm deep and 400 mm wide, with 1,500 mm2 of bars 50 mm from each face.
COLUMN = [Fibres.rectangle(CONCRETE, (-0.25, 0.25), (-0.2, 0.2), (100, 1)), Fibres.at(BARS, 1.5e-3, [-0.2, 0.2])]


@pytest.mark.parametrize("depth", [0.08, 0.15, 0.28, 0.40, 0.50])
def test_axial_force_and_moment_match_the_parabola_rectangle_block(depth):
    # With 0.0035 at the face and the peak at 0.002, the block has 17/21 of fc b x, at 99/238 of x from the face.
    block = 17 / 21 * 30e6 * 0.4 * depth
    near, far = (1.5e-3 * np.clip(200e9 * 0.0035 * (depth - at) / depth, -400e6, 400e6) for at in (0.05, 0.45))
    compression, moment = block + near + far, block * (0.25 - 99 / 238 * depth) + 0.2 * (near - far)

    curvature = 0.0035 / depth
    forces, _ = drive_section(COLUMN, [0.25 * curvature - 0.0035, curvature])
    assert forces[0] == pytest.approx([-compression, moment], rel=1e-3)


def test_the_ends_of_the_interaction_curve_are_the_squash_load_and_the_bars_in_tension():
    assert drive_section(COLUMN, [-0.003, 0])[0][0] == pytest.approx([-(30e6 * 0.2 + 400e6 * 3e-3), 0], abs=1e-3)
    assert drive_section(COLUMN, [0.01, 0])[0][0] == pytest.approx([400e6 * 3e-3, 0], abs=1e-3)


def test_an_elastic_rectangle_off_the_origin_has_its_textbook_moments_of_area():
    section = [Fibres.rectangle(Elastic(stiffness=1), (0, 2), (0, 3), (101, 103))]
    assert drive_section(section, [0, 0, 0])[1][0] == pytest.approx(np.array([[6, 6, 9], [6, 8, 9], [9, 9, 18]]), 1e-4)


def test_a_cyclic_biaxial_path_gives_the_sum_of_the_fibres_driven_one_by_one():
    random = np.random.default_rng(1)
    laws = CONCRETE, BARS, Concrete(strength=40e6, modulus=28e9), Bilinear(stiffness=2e11, strength=3e8)
    section = [Fibres.at(law, *random.uniform(0.01, 1, (3, 5 + count))) for count, law in enumerate(laws)]
    path = random.normal(0, 2e-3, (30, 3))
    expected = sum(
        np.outer(fibres.law.drive(path @ [1, y, z]), [1, y, z]) * area
        for fibres in section
        for y, z, area in zip(fibres.y, fibres.z, fibres.area, strict=True)
    )
    assert drive_section(section, path)[0] == pytest.approx(expected, rel=1e-9)


def test_sections_of_one_block_keep_their_own_lengths_and_histories():
    builder, lengths = Builder(), [0.3, 0.5, 0.2]
    sections = [COLUMN, COLUMN[1:], COLUMN]
    deformations = [[builder.unknown("a deformation") for _ in range(2)] for _ in sections]
    rows = add_fibre_sections(builder, sections, lengths, deformations)
    push = ImposedPush(builder.finish(Damping(ratio=0)), range(6))
    path, forces = np.random.default_rng(2).normal(0, [5e-4, 5e-3], (12, 3, 2)), []
    for step in path:
        push.push_to(step.ravel())
        forces.append(push.force[rows])
    for index, (section, length) in enumerate(zip(sections, lengths, strict=True)):
        assert np.array(forces)[:, index] == pytest.approx(drive_section(section, path[:, index] / length)[0], abs=1e-3)


@pytest.mark.parametrize("law", [BARS, Bilinear(stiffness=2e11, strength=4e8, hardening=0.02)], ids=lambda law: law.law)
@pytest.mark.parametrize("seed", range(4))
def test_steel_is_the_sum_of_its_fibres_before_at_and_after_its_first_yield(law, seed):
    random = np.random.default_rng(seed)
    fibres = Fibres.at(law, random.uniform(0.1, 1, 11), *random.uniform(-1, 0.5, (2, 11)))
    sizes = np.concatenate([np.linspace(0, 1.5e-3, 40), np.full(10, 1e-5)])
    path = sizes[:, None] * random.uniform(-2, 2, (50, 3))
    places = np.column_stack([np.ones(11), fibres.y, fibres.z])
    strains = path @ places.T
    assert abs(strains[:10]).max() < 2e-3 < abs(strains).max()
    stresses = np.column_stack([law.drive(history) for history in strains.T])
    forces, tangents = drive_section([fibres], path)
    assert forces == pytest.approx(stresses * fibres.area @ places, rel=1e-9, abs=1e-3)
    assert tangents[5] == pytest.approx(2e11 * places.T * fibres.area @ places)


def test_a_discarded_trial_that_yields_leaves_no_trace_in_steel_that_has_not():
    builder = Builder()
    add_fibre_sections(builder, [COLUMN[1:]], [1.0], [[builder.unknown("a deformation") for _ in range(2)]])
    (block,) = builder.finish(Damping(ratio=0)).blocks
    trial = block.state.copy()
    for strain in (0.01, 0.001):
        inputs = (block.parameters, block.state, trial, np.array([strain, 0.0]))
        run_kernel_statically(block.kernel, 1, inputs, np.zeros((3, 2)))
        assert np.array_equal(trial, block.state) == (strain < 0.002)


def test_a_law_that_extends_steel_does_not_inherit_its_linear_range():
    class Softer(Steel):
        pass

    assert BARS.linear_range == pytest.approx(0.002)
    assert Softer(strength=400e6).linear_range == 0
