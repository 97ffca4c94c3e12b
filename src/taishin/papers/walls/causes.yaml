# Why a claim may differ from the paper, by its id or by a pattern of ids. The first key that matches is used.

walls.ductility_trend: >-
  An example wall fails in shear before it yields at nearly every shear stress.

walls.strength_drop: &other_mode >-
  An example wall fails in shear before it yields, or not at all before its bars reach their limit.

walls.elongation: *other_mode
