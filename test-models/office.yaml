# Settings for office.ifc. The concrete grades come from the model's material names.
code: en

defaults:                     # fills what the model lacks
  steel: B500B
  coverMm: 25
  superimposedDeadKnM2: 1.5   # screed, ceiling and services
  imposedKnM2: 3.0            # offices

slabs:                        # a later rule wins
  - match: {storey: "Level *"}
    bottom: d10@200
    top: d12@200

  # The balcony is a 2 m cantilever with too little top steel, so it fails in hogging.
  - match: {name: "*Balcony"}
    coverMm: 35
    imposedKnM2: 4.0
    bottom: d10@200
    top: d10@200

  # No bars are given for the roof, so SlabCheck designs them.
  - match: {storey: Roof}
    superimposedDeadKnM2: 2.5
    imposedKnM2: 0.75
