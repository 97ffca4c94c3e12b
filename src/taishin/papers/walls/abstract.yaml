heading: "Esaki: RC walls failing in shear after yield"
paper: Esaki, Ultimate deformation and ductility of RC shear walls that fail in shear after flexural yielding
claim: The model roughly predicts a yielded wall's curve and its drift at shear failure, and ductility falls as shear stress rises.
tested_by: [walls.strength_drop, walls.failure_drift, walls.test_over_model, walls.ductility_trend]
figure: fig04-load-drift
