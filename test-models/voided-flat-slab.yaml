# Settings for voided-flat-slab.ifc. The voids and the solid heads come from the formers in the model.
code: en

defaults:
  steel: B500B
  coverMm: 25
  superimposedDeadKnM2: 1.0
  imposedKnM2: 2.0

slabs:
  - match: {name: S1}
    bottom: d12@125
    top: d12@150
    links: 1d8@125       # one leg in each rib
    solidTop: d20@100    # over the columns
    punchingLinks: d10@150 to 900
