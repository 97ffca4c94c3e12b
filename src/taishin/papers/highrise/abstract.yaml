heading: "Kitamura: dampers in a steel high-rise"
paper: Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 2
claim: Steel dampers at a level of 0.04 or more keep the frame undamaged, and a level of 0.06 reduces its response the most.
tested_by: [highrise.frame_undamaged, highrise.best_for_*]
figure: fig16-damper-level
