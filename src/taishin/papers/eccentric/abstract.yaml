heading: "Fujii: eccentric RC buildings"
paper: Fujii, Estimation of the limit ground motion intensity of low-rise eccentric RC buildings with shear failure
claim: The limit ground motion from a pushover is on the safe side if the shortening of the equivalent period is ignored.
# Conclusion (2), which the paper's abstract repeats. Case 1 is the estimate that ignores the shortening.
tested_by: [eccentric.*.case1_safe]
figure: fig11-drifts
