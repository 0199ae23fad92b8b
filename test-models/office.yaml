# Settings for office.ifc. The concrete grades come from the model's material names.
code: en

defaults:                     # fills what the model lacks
  steel: B500B
  coverMm: 25
  superimposedDeadKnM2: 1.5   # screed, ceiling and services
  imposedKnM2: 3.0            # offices

slabs:                        # a later rule wins
  - match: {storey: "Level *"}
    bottom: d10@150
    top: d12@150

  # The balcony is a 2 m cantilever with only a light mesh on top, so it fails in hogging.
  - match: {name: "*Balcony"}
    coverMm: 35
    imposedKnM2: 4.0
    bottom: d8@200
    top: d8@200

  # No bars are given for the roof, so SlabCheck designs them.
  - match: {storey: Roof}
    superimposedDeadKnM2: 2.5
    imposedKnM2: 0.75
