# Every unit is checked from its drawn section and its strands.
code: en
defaults:
  superimposedDeadKnM2: 1.5
  imposedKnM2: 3.0
  steel: B500B
  strands: 10x12.5
  strandAxisMm: 100
  strandStrengthMpa: 1860
  prestressMpa: 1250
  releaseStrengthMpa: 35
  teeLinks: d6@200
