"""Viscous damping, from the periods that OpenSees finds itself."""

from taishin.errors import InputError
from taishin.exchange.opensees.domain import call, literal
from taishin.exchange.opensees.floors import Floors
from taishin.exchange.opensees.springs import zero_length
from taishin.solver.damping import Damping


def damping_lines(floors: Floors, damping: Damping) -> list[str]:
    """The body of the script's `add_damping`. Write it before the tuned masses, which take no part in it."""
    domain = floors.domain
    mode_count = domain.mass_count - len(floors.isolated) * len(floors.motions)
    if not mode_count or not damping.ratio:
        return ["pass"]
    if damping.modes and max(damping.modes) > mode_count:
        raise InputError(f"damping.modes: there is no mode {max(damping.modes)}; the last is mode {mode_count}")
    if damping.kind == "modal" and (floors.isolated or floors.tuned_masses):
        modes = (1, min(3, mode_count))
        domain.substitute(
            "OpenSees' modal damping cannot leave out isolators or tuned masses; Rayleigh damping stands for it, "
            f"with the ratio in modes {modes[0]} and {modes[1]}"
        )
        damping = Damping(kind="rayleigh", ratio=damping.ratio, modes=modes)

    lines = [f"ratio = {literal(damping.ratio)}"]
    if damping.kind == "modal":
        return [*lines, f"find_periods({mode_count})", "ops.modalDamping(ratio)"]
    if damping.stiffness == "initial" and domain.has_whole_members:
        domain.substitute(
            "OpenSees damps a member as a whole, where taishin damps each of its parts; with damping on the initial "
            "stiffness the two differ once members yield, and with `stiffness: tangent` they agree"
        )

    if damping.kind == "stiffness":
        if damping.period:
            lines.append(f"period = {literal(damping.period)}")
        else:
            lines += [*_periods(floors, 1), "period = periods[0]"]
        lines += ["alpha = 0.0", "beta = ratio * period / math.pi"]
    else:
        if damping.modes:
            lines += _periods(floors, max(damping.modes))
            first, second = (f"periods[{mode - 1}]" for mode in damping.modes)
        else:
            assert damping.periods
            first, second = map(literal, damping.periods)
        lines += [
            f"first = 2 * math.pi / {first}",
            f"second = 2 * math.pi / {second}",
            "alpha = 2 * ratio * first * second / (first + second)",
            "beta = 2 * ratio / (first + second)",
        ]

    on_stiffness = "0.0, beta, 0.0" if damping.stiffness == "initial" else "0.0, 0.0, beta"
    if damping.kind == "rayleigh" and floors.isolated:
        return [*lines, f"ops.rayleigh(0.0, {on_stiffness})", *_dashpots(floors)]
    return [*lines, f"ops.rayleigh(alpha, {on_stiffness})"]


def _periods(floors: Floors, count: int) -> list[str]:
    finding = f"periods = find_periods({count})"
    if not floors.isolated:
        return [finding]
    domain = floors.domain
    held = [floors.centres[storey] for storey in floors.isolated]
    flags = [int(motion in floors.motions) for motion in domain.motions]
    lines = ["# The modes are those of the superstructure, so the floors on the isolators are held meanwhile."]
    lines += [call("fix", node, *flags) for node in held]
    lines.append(finding)
    lines += [call("remove", "sp", node, number) for node in held for number in domain.numbers(floors.motions)]
    return lines


def _dashpots(floors: Floors) -> list[str]:
    """The mass term would resist a rigid motion on the isolators. So each floor is damped against the isolated one."""
    domain = floors.domain
    if floors.isolated != [1]:
        domain.substitute(
            "the mass term of Rayleigh damping acts on each floor's velocity over the nearest isolated floor or the "
            "ground below it, where taishin lets the floors under an isolator follow that a little"
        )
    domain.heading("The mass term, as dashpots from each floor to the floor on the isolators")
    for number in sorted(set(floors.centres) - set(floors.isolated)):
        base = max((storey for storey in floors.isolated if storey < number), default=0)
        seat = floors.seat(base, number, floors.centre(number))
        dashpots = {}
        for motion, mass in floors.masses(number).items():
            tag = domain.next_tag("uniaxialMaterial")
            domain.lines.append(f'ops.uniaxialMaterial("Elastic", {tag}, 0.0, alpha * {literal(mass)})')
            (direction,) = domain.numbers([motion])
            dashpots[direction] = tag
        zero_length(domain, (seat, floors.centres[number]), dashpots, f"floor {number}", damped=False)
    return domain.take_lines()
