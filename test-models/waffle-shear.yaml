# Settings for waffle-shear.ifc. The bars carry the heavier load, but the ribs have no links and fail in shear.
code: en

defaults:
  steel: B500B
  coverMm: 30
  superimposedDeadKnM2: 1.5
  imposedKnM2: 5.0

slabs:
  - match: {name: S1}
    ribBottomX: 3d25
    ribBottomY: 4d25
    top: d8@150
