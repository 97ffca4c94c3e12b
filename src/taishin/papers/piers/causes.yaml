# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
piers.a.nz.capacity:
  trial: deeper-bars
  cause: >-
    The bars' places are lost, and 0.12 m from the faces is assumed for all piers. That counts for most in the smallest
    section.
piers.c.nz.capacity:
  trial: weightless-shaft
  cause: >-
    This pier has the fewest bars, so the axial load gives much of its capacity. The paper does not say whether it
    counts the shaft's weight.
piers.shear_margin:
  trial: shorter-push
  cause: >-
    The printed margin of the EC8 pier of Case B is only 2.5 %. Our Va still grows as the bars harden, and where the
    push ends is assumed.
