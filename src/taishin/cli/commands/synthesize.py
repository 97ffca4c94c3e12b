"""Make a wave that fits a design spectrum."""

from argparse import ArgumentParser, Namespace

from taishin.cli.options import (
    PROCESSING_OPTIONS,
    add_output,
    add_record_options,
    add_target,
    number_within,
    record_from,
    refuse_unused,
    target_from,
)
from taishin.cli.output import progress, save_result
from taishin.errors import InputError


def add_arguments(parser: ArgumentParser) -> None:
    add_target(parser)
    phase = parser.add_mutually_exclusive_group(required=True)
    phase.add_argument("--phase", metavar="FILE", help="a record whose phase is kept")
    phase.add_argument("--seed", type=int, metavar="N", help="of a random phase")
    parser.add_argument("--energy", metavar="compatible|FILE", help="an energy spectrum to fit as well")
    add_record_options(parser)
    parser.add_argument("--duration", type=number_within(0, 3600), metavar="S", help="at most 3600")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.motions.synthesis import spectral_fit, synthesize

    if not options.phase:
        refuse_unused(options, PROCESSING_OPTIONS, "--phase")
    target = target_from(options)
    phase = record_from(options.phase, options) if options.phase else None
    dt = 0.01 if options.dt is None else options.dt
    if not phase and not dt >= 0.001:
        raise InputError(f"--dt: a random-phase wave has a step of 0.001 to 0.05 s, not {dt:g} s")
    wave = synthesize(target, phase, options.seed, options.duration, dt, progress, energy=options.energy)
    save_result(wave.to_dataset(), options)
    print(f"spectrum over target: {spectral_fit(wave, target)}")
    if options.energy:
        print(wave.notes["energy_fit"])
