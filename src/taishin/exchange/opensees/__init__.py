"""A model and its motion as an OpenSeesPy script.

| taishin | OpenSees |
|---|---|
| A rigid floor | `rigidDiaphragm`, or `equalDOF` in a plane |
| The same with modal damping, or a `frame`'s hinges | Stiff links and `equalDOF` |
| A member that yields at its ends | `forceBeamColumn` by Simpson's rule, with the end laws as its end sections |
| A member with fibre ends | `forceBeamColumn` with two `Fiber` sections, and elastic ones for the rest |
| A shear spring, a pin | One more section of that element |
| An elastic member, a `hinge` | `elasticBeamColumn`, and `zeroLength` |
| Offsets and rigid zones | Joint offsets of a `Linear` transformation |
| A brace, a damper, a storey spring | `Truss` or `zeroLength` |
| P-delta | `zeroLength` springs of minus the weight over the height |
| Bearings in 3D | `elastomericBearingPlasticity`. With `slow_friction`, `flatSliderBearing` beside a spring |
| Damping | `rayleigh` on the initial or the last committed stiffness, or `modalDamping` |
| `elastic`, `bilinear`, `trilinear` | `Elastic`, `Steel01`, and those in `Parallel` |
| `origin_oriented`, `brace` | `OriginCentered`; `ElasticPP`, or `ElasticPPGap` in tension only |
| `concrete`, `steel` without `degradation` | `Concrete01`, `Steel01` |
| `oil_damper`, `viscous_damper` | `BilinearOilDamper`, `ViscousDamper` |

OpenSees has no equal of the following. A warning, and a note at the top of the script, say what stands in.

- `takeda` becomes `Hysteretic`. The loops differ. The backbone is the same, and so is unloading from twice yield.
- `muto`, and so RC members, become `OriginCentered` in series with `Hysteretic`. The loops differ after yield.
- `steel` with `degradation`, and so RC fibres, become `Steel02`. The shape of the loops differs.
- Damping on the initial stiffness of members that yield acts on each member as a whole. The viscous forces differ after
  yield. `stiffness: tangent` has no such difference.
- Modal damping with isolators or tuned masses becomes Rayleigh damping in modes 1 and 3.
- Rayleigh damping with isolators above the first storey becomes dashpots to the isolated floor or to the ground below.
  That differs for the floors under the isolators.

A plugin's law, section or kind, the law `cracked_concrete`, a `column` and the walls of a `space_frame` are refused by
name. A step that fails is tried with other algorithms, and then halved up to 8 times. After that the script ends with
an error, and prints no peaks.
"""
