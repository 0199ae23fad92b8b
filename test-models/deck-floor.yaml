# The two decks are made up for this model. Take a real one's values from its maker.
code: en
defaults:
  steel: B500B
  coverMm: 20
  superimposedDeadKnM2: 1.5
  imposedKnM2: 3.0
  top: d8@200
  props: 0
  deckContinuous: true
products:
  T60 1.0:
    deckDepthMm: 60
    deckPitchMm: 300
    deckTopFlatMm: 130
    deckBottomFlatMm: 110
    deckThicknessMm: 1.0
    deckYieldMpa: 350
    deckAreaMm2PerM: 1200
    deckInertiaMm4PerM: 720000
    deckSaggingKnmPerM: 7.0
    deckHoggingKnmPerM: 7.0
    deckEndReactionKnPerM: 18
    deckInnerReactionKnPerM: 45
    deckMMpa: 160
    deckKMpa: 0.06
  T60 1.5:
    deckPitchMm: 300
    deckTopFlatMm: 130
    deckBottomFlatMm: 110
    deckThicknessMm: 1.5
    deckYieldMpa: 350
    deckAreaMm2PerM: 1800
    deckPlasticMomentKnmPerM: 15
    deckTauRdMpa: 0.2
slabs:
  - match: {name: "D*"}
    product: T60 1.0
    spanDirection: X
  - match: {name: "D2*"}
    product: T60 1.5
    imposedKnM2: 2.0
    category: A
  - match: {name: "D3*"}
    imposedKnM2: 11
    continuity: simple
  - match: {name: "D4*"}
    imposedKnM2: 2.0
    category: A
    top: d10@150
    superimposedDeadKnM2: 1.0
