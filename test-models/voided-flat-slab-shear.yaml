# Settings for voided-flat-slab-shear.ifc. The heads are small and the ribs have no links, so they fail in shear.
code: en

defaults:
  steel: B500B
  coverMm: 25
  superimposedDeadKnM2: 1.0
  imposedKnM2: 2.0

slabs:
  - match: {name: S1}
    bottom: d12@125
    top: d16@150
    solidTop: d20@100
    punchingLinks: d10@150 to 900
