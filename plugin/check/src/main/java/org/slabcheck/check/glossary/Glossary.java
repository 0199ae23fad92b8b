package org.slabcheck.check.glossary;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The words for an input's key. A key that is not listed is shown as it is. */
public final class Glossary {
    private static final Catalog TEXT = Catalog.of(Glossary.class);

    /** A key with its axis, as in bottomX or ribWidthYMm, or with its place in a list, as in pointLoads#1.dead. */
    private static final Pattern VARIANT = Pattern.compile("(\\w+?)(?:([XY])(Mm)?)?(#.*)?");

    private static final Set<String> KEYS = Set.of(
            "concrete",
            "steel",
            "concreteTakenAs",
            "steelTakenAs",
            "linkSteel",
            "coverMm",
            "thicknessMm",
            "superimposedDeadKnM2",
            "imposedKnM2",
            "partitionsKnM2",
            "category",
            "bottom",
            "top",
            "outerLayer",
            "links",
            "punchingLinks",
            "fixedEdges",
            "exposure",
            "fireRating",
            "product",
            "system",
            "pitchDeg",
            "modelledBars",
            "pointLoads",
            "lineLoads",
            "spanDirection",
            "props",
            "continuity",
            "constructionKnM2",
            "overallDepthMm",
            "deckDepthMm",
            "deckPitchMm",
            "deckTopFlatMm",
            "deckBottomFlatMm",
            "deckThicknessMm",
            "deckYieldMpa",
            "deckAreaMm2PerM",
            "deckCentroidMm",
            "deckPlasticAxisMm",
            "deckPlasticMomentKnmPerM",
            "deckInertiaMm4PerM",
            "deckSaggingKnmPerM",
            "deckHoggingKnmPerM",
            "deckEndReactionKnPerM",
            "deckInnerReactionKnPerM",
            "deckShearKnPerM",
            "deckContinuous",
            "deckMMpa",
            "deckKMpa",
            "deckTauRdMpa",
            "deckStudMm",
            "deckStudSpacingMm",
            "deckStudEdgeMm",
            "deckRibBars",
            "trcModuleMm",
            "trcFlangeMm",
            "trcRibWidthMm",
            "trcRibHeightMm",
            "trcUndercutMm",
            "trcCoreWidthMm",
            "trcCoreHeightMm",
            "trcResistanceFactor",
            "fineConcreteMpa",
            "fineConcreteTensileMpa",
            "fineConcretePeakStrain",
            "concretePeakStrain",
            "textileAreaMm2PerM",
            "textileHeightMm",
            "textileModulusMpa",
            "textileStrengthMpa",
            "unitWidthMm",
            "unitDepthMm",
            "unitWeightKnM2",
            "unitMomentKnm",
            "unitServiceMomentKnm",
            "unitShearKn",
            "unitInertiaCm4",
            "unitFireRating",
            "bearingLengthMm",
            "trimmerResistanceKn",
            "flexibleShearFactor",
            "coreCount",
            "coreWidthMm",
            "coreHeightMm",
            "teeFlangeMm",
            "teeRibWidthMm",
            "teeLinks",
            "strands",
            "strandAxisMm",
            "topStrands",
            "topStrandAxisMm",
            "strandStrengthMpa",
            "prestressMpa",
            "releaseStrengthMpa",
            "structuralToppingMm",
            "toppingConcrete",
            "interfaceSurface",
            "groutedJoints",
            "distributionFactors",
            "edgeDistributionFactors",
            "holeAveraging",
            "plankThicknessMm",
            "plankPropSpacingMm",
            "plankMomentKnmPerM",
            "plankShearKnPerM",
            "latticeDiagonals",
            "latticeSpacingMm",
            "voidShape",
            "voidFormers",
            "voidVolumeM3",
            "voidHeightMm",
            "voidDiameterMm",
            "voidShearFactor",
            "topFlangeMm",
            "bottomFlangeMm",
            "haunchHeightMm",
            "haunchWidthMm",
            "fillerKnM3",
            "ribSpacingMm",
            "ribWidthMm",
            "ribDirection",
            "ribAngleDeg",
            "ribBottom",
            "ribTop",
            "solidHeadMm",
            "solidStripMm",
            "solidBottom",
            "solidTop",
            "solidLinks");

    private Glossary() {}

    public static Optional<Text> input(String name) {
        Matcher parts = VARIANT.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String axis = parts.group(2);
        return Optional.of(parts.group(1) + Objects.toString(parts.group(3), ""))
                .filter(KEYS::contains)
                .map(TEXT::text)
                .map(words -> axis == null ? words : TEXT.text("along", words, axis));
    }
}
