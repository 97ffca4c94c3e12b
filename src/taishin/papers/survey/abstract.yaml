heading: "Kitamura: the stock of steel high-rises"
paper: Kitamura, Kanazawa and Sato, Structural damage evaluation based on cumulative plastic deformation, part 1
claim: Of the 781 steel high-rises appraised from 1966 to 2001, 61 % have beam ends that were welded on site.
tested_by: [survey.buildings, survey.site_welded]
figure: fig03-printed
