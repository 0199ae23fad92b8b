package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.model.Property;

/**
 * Grades, cover, exposure, fire rating and bars, from data that was not written for SlabCheck. Standard properties come
 * first, then private ones, materials and names. Among equals the least favourable value counts.
 */
record ModelData(IfcModel model, Materials materials) {
    private static final Catalog TEXT = Catalog.of(ModelData.class);
    private static final String CONCRETE_SET = "Pset_ConcreteElementGeneral";
    private static final Vocabulary GRADE = Terms.of("GRADE_PROPERTY");
    private static final Vocabulary BARS = Terms.of("BARS_PROPERTY");
    private static final Vocabulary COVER = Terms.of("COVER_PROPERTY");
    private static final Vocabulary EXPOSURE = Terms.of("EXPOSURE_PROPERTY");
    private static final Vocabulary FIRE = Terms.of("FIRE_PROPERTY");
    private static final Vocabulary TOP = Terms.of("TOP");
    private static final Vocabulary BOTTOM = Terms.of("BOTTOM");
    private static final Vocabulary OTHER_PART = Terms.of("OTHER_PART");
    private static final Pattern EXPOSURE_CLASS =
            Pattern.compile("(?<![A-Za-z\\d])(?:XC[1-4]|X[DSA][1-3]|XF[1-4])(?!\\d)");
    private static final Pattern REI = Pattern.compile("(?<![A-Za-z])REI[ -]?\\d{2,3}(?!\\d)");
    private static final Pattern CLASS = Pattern.compile("(?<![A-Za-z\\d])L?C ?\\d\\d?/\\d{2,3}(?!\\d)");
    private static final Pattern MILLIMETRES = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?mm");
    private static final Pattern AXIS = Pattern.compile("(?i)(?<!\\p{L})([xy])(?!\\p{L})");

    /** In a material's name, only these are surely reinforcement: "Grade 40" and "K400" are concretes too. */
    private static final Pattern SURELY_BARS = Pattern.compile("(?i)(?:B|CB|CA|H[RP]B|FeB).*");

    /** The user's defaults may say which reading of an ambiguous grade is meant. */
    List<Sourced<?>> of(Element slab, Inputs defaults) {
        List<Property> properties = properties(slab);
        List<Sourced<?>> found = new ArrayList<>();
        concrete(slab, properties)
                .filter(grade -> !isSettled(grade.value(), defaults))
                .ifPresent(found::add);
        steel(slab, properties).ifPresent(found::add);
        cover(properties).ifPresent(found::add);
        exposure(slab, properties).ifPresent(found::add);
        fireRating(slab, properties).ifPresent(found::add);
        properties.forEach(property -> bars(property).ifPresent(found::add));
        return found;
    }

    /** What the model says and cannot be used, unless something that beats the model settles it. */
    List<MissingCheck> doubts(Element slab, Inputs inputs, Inputs stated) {
        List<MissingCheck> doubts = new ArrayList<>();
        Optional<Sourced<ConcreteGrade>> concrete =
                inputs.find(InputKeys.CONCRETE).filter(grade -> grade.source() == Source.MODEL);
        List<Property> properties = properties(slab);
        if (stated.find(InputKeys.CONCRETE).isEmpty()) {
            concrete.filter(grade -> grade.value().isAmbiguous())
                    .map(grade -> TEXT.text("ambiguousGrade", grade.value().name()))
                    .or(() -> Stream.concat(
                                    properties.stream()
                                            .filter(property -> isStandard(property, "StrengthClass"))
                                            .map(ModelData::text)
                                            .filter(ModelData::hasDigit),
                                    concreteLayers(slab)
                                            .flatMap(layer ->
                                                    CLASS.matcher(layer.name()).results())
                                            .map(MatchResult::group))
                            .filter(text -> ConcreteGrade.findIn(text).isEmpty())
                            .findFirst()
                            .map(text -> TEXT.text("unknownGrade", text)))
                    .ifPresent(title -> doubts.add(new MissingCheck("materials.concreteGrade", title)));
        }
        if (inputs.find(InputKeys.FIRE_RATING).isEmpty()) {
            properties.stream()
                    .filter(property -> property.name().equals("FireRating"))
                    .map(ModelData::text)
                    .filter(text -> text.matches(".*[1-9].*"))
                    .findFirst()
                    .ifPresent(
                            text -> doubts.add(new MissingCheck("fire.rating", TEXT.text("unknownFireRating", text))));
        }
        return doubts;
    }

    /** The weakest steel that some bars name. */
    Optional<Sourced<SteelGrade>> steelOf(List<Element> bars) {
        Map<String, Element> names = new LinkedHashMap<>();
        for (Element bar : bars) {
            Stream.of(
                            Stream.of(bar.entity().text("SteelGrade")),
                            bar.materials().stream().map(MaterialLayer::name),
                            bar.properties().stream()
                                    .filter(property -> GRADE.isIn(Terms.name(property)))
                                    .map(ModelData::text),
                            Stream.of(bar.typeName(), bar.ref().name())
                                    .flatMap(name -> surelySteel(name).map(SteelGrade::name)))
                    .flatMap(each -> each)
                    .filter(name -> !SteelGrade.findIn(name).isEmpty())
                    .findFirst()
                    .ifPresent(name -> names.putIfAbsent(name, bar));
        }
        return names.entrySet().stream()
                .flatMap(each -> SteelGrade.findIn(each.getKey()).stream()
                        .map(grade -> found(
                                InputKeys.STEEL,
                                grade,
                                Text.verbatim(each.getValue().ref().label()))))
                .min(Comparator.comparingInt(grade -> grade.value().fykMpa()));
    }

    private static List<Property> properties(Element slab) {
        return slab.properties().stream()
                .filter(property -> !property.set().startsWith("SlabCheck_"))
                .toList();
    }

    private Optional<Sourced<ConcreteGrade>> concrete(Element slab, List<Property> properties) {
        List<Sourced<ConcreteGrade>> grades = new ArrayList<>();
        for (Property property : properties) {
            String name = Terms.name(property);
            if (GRADE.isIn(name) && !BARS.isIn(name) && !OTHER_PART.isIn(name)) {
                List<Sourced<ConcreteGrade>> own = grades(property).stream()
                        .map(grade -> found(InputKeys.CONCRETE, grade, ModelInputs.from(property)))
                        .toList();
                if (isStandard(property, "StrengthClass")
                        && !own.isEmpty()
                        && !own.get(0).value().isAmbiguous()) {
                    return Optional.of(own.get(0));
                }
                grades.addAll(own);
            }
        }
        concreteLayers(slab).forEach(layer -> {
            ConcreteGrade.findIn(layer.name())
                    .forEach(grade -> grades.add(found(InputKeys.CONCRETE, grade, from(layer))));
            model.propertiesOf(layer).stream()
                    .filter(property -> GRADE.isIn(Terms.name(property)))
                    .forEach(property -> grades(property)
                            .forEach(
                                    grade -> grades.add(found(InputKeys.CONCRETE, grade, ModelInputs.from(property)))));
        });
        if (grades.stream().allMatch(grade -> grade.value().isAmbiguous())) {
            // In a slab's own name, B25 or C30 is as likely its mark.
            for (String name : Body.namesOf(slab)) {
                boolean saysConcrete =
                        materials.of(new MaterialLayer(name.replaceAll("\\d", ""), "", 0, 0)) == Material.CONCRETE;
                ConcreteGrade.findIn(name).stream()
                        .filter(grade -> saysConcrete || grade.basis() == ConcreteGrade.Basis.BOTH)
                        .forEach(grade -> grades.add(found(InputKeys.CONCRETE, grade, TEXT.text("fromName", name))));
            }
        }
        // An ambiguous grade is only a doubt beside a plain one that is no stronger than its stronger reading.
        List<Sourced<ConcreteGrade>> plain =
                grades.stream().filter(grade -> !grade.value().isAmbiguous()).toList();
        return grades.stream()
                .filter(grade -> !grade.value().isAmbiguous()
                        || plain.stream()
                                .noneMatch(other ->
                                        other.value().fckMpa() <= grade.value().cubeMpa()))
                .min(Comparator.comparingDouble(grade -> grade.value().cubeMpa()));
    }

    /** IFC does not say whether a compressive strength is of cubes or of cylinders. */
    private List<ConcreteGrade> grades(Property property) {
        if (!(property.value() instanceof Double number)) {
            return ConcreteGrade.findIn(text(property));
        }
        if (!property.measure().equals("IfcPressureMeasure")) {
            return List.of();
        }
        return ConcreteGrade.findIn(
                Numbers.fixed(model.inSi(property).orElse(number) / 1e6, 1).replace(".0", "") + " MPa");
    }

    private static boolean isSettled(ConcreteGrade grade, Inputs defaults) {
        return grade.isAmbiguous()
                && defaults.find(InputKeys.CONCRETE)
                        .map(Sourced::value)
                        .filter(given -> !given.isAmbiguous()
                                && (given.fckMpa() == grade.cubeMpa() || given.cubeMpa() == grade.cubeMpa()))
                        .isPresent();
    }

    private Stream<MaterialLayer> concreteLayers(Element slab) {
        boolean named = slab.materials().stream().anyMatch(layer -> materials.of(layer) == Material.CONCRETE);
        return slab.materials().stream()
                .filter(layer -> materials.of(layer) == (named ? Material.CONCRETE : Material.UNKNOWN));
    }

    private static Optional<Sourced<SteelGrade>> steel(Element slab, List<Property> properties) {
        Stream<Sourced<SteelGrade>> stated = properties.stream()
                .filter(property -> GRADE.isIn(Terms.name(property)) && !OTHER_PART.isIn(Terms.name(property)))
                .flatMap(property -> (BARS.isIn(Terms.name(property))
                                ? SteelGrade.findIn(text(property)).stream()
                                : surelySteel(text(property)))
                        .map(grade -> found(InputKeys.STEEL, grade, ModelInputs.from(property))));
        Comparator<Sourced<SteelGrade>> weakest =
                Comparator.comparingInt(grade -> grade.value().fykMpa());
        return stated.min(weakest)
                .or(() -> slab.materials().stream()
                        .flatMap(layer ->
                                surelySteel(layer.name()).map(grade -> found(InputKeys.STEEL, grade, from(layer))))
                        .min(weakest));
    }

    private static Stream<SteelGrade> surelySteel(String name) {
        return SteelGrade.findIn(name).stream()
                .filter(grade -> SURELY_BARS.matcher(grade.name()).matches());
    }

    /** One cover serves both faces. Where they differ neither is safe, so the least is taken, as a guess. */
    private Optional<Sourced<Double>> cover(List<Property> properties) {
        for (String name : List.of("ConcreteCover", "ConcreteCoverAtMainBars")) {
            Optional<Sourced<Double>> standard = properties.stream()
                    .filter(property -> isStandard(property, name))
                    .flatMap(this::cover)
                    .findFirst();
            if (standard.isPresent()) {
                return standard;
            }
        }
        List<Sourced<Double>> covers = properties.stream()
                .filter(property -> COVER.isIn(Terms.name(property)) && !OTHER_PART.isIn(Terms.name(property)))
                .flatMap(this::cover)
                .sorted(Comparator.comparingDouble(Sourced::value))
                .toList();
        boolean differ = covers.stream().map(Sourced::value).distinct().count() > 1;
        return covers.stream()
                .findFirst()
                .map(least -> differ
                        ? new Sourced<>(
                                InputKeys.COVER, least.value(), Source.DEFAULT, TEXT.text("coversDiffer", least.from()))
                        : least);
    }

    private Stream<Sourced<Double>> cover(Property property) {
        Matcher written = MILLIMETRES.matcher(text(property));
        String text = property.measure().endsWith("LengthMeasure")
                ? Numbers.brief(1000 * model.inSi(property).orElse(0))
                : written.matches() ? written.group(1) : "";
        return offer(InputKeys.COVER, text, ModelInputs.from(property)).stream();
    }

    private Optional<Sourced<Exposure>> exposure(Element slab, List<Property> properties) {
        return Stream.concat(
                        properties.stream()
                                .filter(property -> EXPOSURE.isIn(Terms.name(property)))
                                .map(property -> offer(InputKeys.EXPOSURE, text(property), ModelInputs.from(property))
                                        .or(() -> classes(text(property), ModelInputs.from(property)))),
                        concreteLayers(slab).map(layer -> classes(layer.name(), from(layer))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Sourced<Exposure>> classes(String text, Text from) {
        return offer(
                InputKeys.EXPOSURE,
                EXPOSURE_CLASS.matcher(text).results().map(MatchResult::group).collect(Collectors.joining(" ")),
                from);
    }

    private static Optional<Sourced<FireRating>> fireRating(Element slab, List<Property> properties) {
        return Stream.concat(
                        properties.stream()
                                .filter(property -> FIRE.isIn(Terms.name(property)))
                                .map(property -> offer(
                                                InputKeys.FIRE_RATING, text(property), ModelInputs.from(property))
                                        .or(() -> rating(text(property), ModelInputs.from(property)))),
                        Body.namesOf(slab).stream().map(name -> rating(name, TEXT.text("fromName", name))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Sourced<FireRating>> rating(String text, Text from) {
        return REI.matcher(text)
                .results()
                .findFirst()
                .flatMap(rating -> offer(InputKeys.FIRE_RATING, rating.group(), from));
    }

    private static Optional<Sourced<Bars>> bars(Property property) {
        String name = Terms.name(property);
        if (!BARS.isIn(name)
                || TOP.isIn(name) == BOTTOM.isIn(name)
                || OTHER_PART.isIn(name)
                || !hasDigit(text(property))) {
            return Optional.empty();
        }
        List<InputKey<Bars>> keys = TOP.isIn(name)
                ? List.of(InputKeys.TOP, InputKeys.TOP_X, InputKeys.TOP_Y)
                : List.of(InputKeys.BOTTOM, InputKeys.BOTTOM_X, InputKeys.BOTTOM_Y);
        Matcher axis = AXIS.matcher(name);
        return offer(
                keys.get(axis.find() ? (axis.group(1).equalsIgnoreCase("x") ? 1 : 2) : 0),
                text(property),
                ModelInputs.from(property));
    }

    private static boolean isStandard(Property property, String name) {
        return property.set().equals(CONCRETE_SET) && property.name().equals(name);
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static <T> Optional<Sourced<T>> offer(InputKey<T> key, String text, Text from) {
        return text.isBlank()
                ? Optional.empty()
                : key.reader().apply(text.strip()).map(value -> found(key, value, from));
    }

    private static <T> Sourced<T> found(InputKey<T> key, T value, Text from) {
        return new Sourced<>(key, value, Source.MODEL, from);
    }

    private static String text(Property property) {
        return property.value() instanceof Double number
                ? Numbers.brief(number)
                : property.value().toString().strip();
    }

    private static Text from(MaterialLayer layer) {
        return TEXT.text("fromMaterial", layer.name(), layer.entityId());
    }
}
