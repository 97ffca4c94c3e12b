# An RC space frame with fibre columns and walls. Copy it to config/studies/NAME.yaml, then: taishin run NAME
kind: sweep
title: A four-storey RC frame with gable walls
model: data/models/rc-space-frame.yaml
motions: [elcentro-bedrock]
angles: [0, 45, 90]
scales: [1.0, 1.5]
vary:
  # `*` is every section.
  concrete: {key: sections.*.concrete, values: [FC30, FC24]}

presets:
  quick: {angles: [45], scales: [1.0], vary.concrete.values: [FC30]}
