# Settings for waffle.ifc. With the slab's own weight the loads make the published design load of 9.6 kN/m2.
code: en

defaults:
  steel: B500B
  coverMm: 25
  superimposedDeadKnM2: 0.95
  imposedKnM2: 1.5

slabs:
  - match: {name: S1}
    ribBottomX: 2d20
    ribBottomY: 3d25
    top: d6@150
    links: 2d8@250
