# The planks' resistances under wet concrete are made up for the test.
code: en
defaults:
  steel: B500B
  coverMm: 20
  superimposedDeadKnM2: 1.0
  imposedKnM2: 2.0
  bottomX: d12@125
  bottomY: d8@200
  top: d8@200
  interfaceSurface: rough
  latticeDiagonals: d6@200
  latticeSpacingMm: 600
  plankJointBars: d8@200
  plankPropSpacingMm: 1700
  plankMomentKnmPerM: 4.5
  plankShearKnPerM: 14
