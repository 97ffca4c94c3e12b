heading: "Kitamura: E-Defense high-rise tests"
paper: "Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 3"
claim: A member model, and a simple shear model made from it, reproduce the response of the full-scale specimen in the tests.
# The member model against the tests of each set-up, and the shear model against the member model.
tested_by: [edefense.f07.*, edefense.h23.*, edefense.h15.*, edefense.v15.*, edefense.shear_model]
figure: fig28
