# The loads of the worked example, with its combination 6.10b. The maker's values are made up for the test.
code: en
combination: 6.10ab
parameters:
  xi: 0.925
products:
  HC300:
    unitWeightKnM2: 3.95
    unitMomentKnm: 290
    unitServiceMomentKnm: 205
    unitShearKn: 125
defaults:
  product: HC300
  superimposedDeadKnM2: 2.1
  imposedKnM2: 4.0
  groutedJoints: true
  trimmerResistanceKn: 80
slabs:
  - match: {name: "Unit 4"}
    pointLoads: [{xM: 6.0, yM: 5.4, deadKn: 10}]
  - match: {name: "Unit 5"}
    pointLoads: [{xM: 6.0, yM: 7.2, deadKn: 10}]
