# The plank and its textile are made up for this model. Take a real one's values from tests.
code: en
defaults:
  steel: B500B
  coverMm: 20
  superimposedDeadKnM2: 1.0
  imposedKnM2: 2.0
  category: A
  top: d8@150
  fineConcreteMpa: 60
  fineConcreteTensileMpa: 4.5
  fineConcretePeakStrain: 0.0025
  concretePeakStrain: 0.002
  trcUndercutMm: 15
  textileAreaMm2PerM: 50
  textileHeightMm: 10
  textileModulusMpa: 200000
  textileStrengthMpa: 2500
  trcResistanceFactor: 0.65
slabs:
  - match: {name: "T1*"}
    props: 1
  - match: {name: "T2*"}
    props: 3
