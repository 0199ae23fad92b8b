package org.slabcheck.check.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.input.Use;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.loads.Rooms;
import org.slabcheck.ifc.loads.SlabNames;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepFile;

/**
 * A settings file for one model, with its slab types, materials and rooms. The model is checked with no settings, and
 * what that had to assume or design becomes a gap. Gaps are comments, so the file as written changes no verdict.
 */
public final class SettingsTemplate {
    private static final Catalog TEXT = Catalog.of(SettingsTemplate.class);
    private static final Pattern ROOM_NUMBER = Pattern.compile("(?<=\\p{L})[\\s._-]*\\d[\\d\\s._-]*$");
    private static final int MOST_LISTED = 6;

    /** The fields that slabs are grouped by, the widest first, since a later rule wins. */
    private static final List<String> FIELDS = List.of("storey", "material", "type", "globalId");

    private record Match(String field, String value) {}

    private final IfcModel model;
    private final Yaml yaml;

    /** The gaps that are already among the defaults. */
    private final Set<String> builtIn = new HashSet<>();

    private SettingsTemplate(IfcModel model, Language language) {
        this.model = model;
        yaml = new Yaml(language);
    }

    /** Only the code of the settings is used. Throws {@link InputException} if the file as a whole is unusable. */
    public static String of(StepFile file, Settings settings, Language language) {
        ModelResult result = Pipeline.check(file, settings);
        SettingsTemplate template = new SettingsTemplate(IfcModel.of(file), language);
        template.yaml.remark(0, TEXT.text("intro", file.fileName()));
        template.yaml.line("code: " + settings.code().key());
        template.defaults(settings.code());
        template.rooms();
        template.slabs(result.slabs());
        return template.yaml.toString();
    }

    private void defaults(DesignCode code) {
        yaml.line("");
        yaml.remark(0, TEXT.text("defaults"));
        yaml.line("defaults:");
        code.defaults().stream()
                .map(Sourced::shown)
                .forEach(input -> builtIn.add(input.name() + input.value() + input.source()));
        code.defaults().stream()
                .map(Sourced::shown)
                .forEach(input -> yaml.gap(2, input.name() + ": " + Yaml.value(input.value()), TEXT.text("assumed")));
        yaml.gap(2, InputKeys.EXPOSURE.name() + ": XC1", TEXT.text("optional"));
        yaml.gap(2, InputKeys.FIRE_RATING.name() + ": REI60", TEXT.text("optional"));
    }

    private void rooms() {
        Rooms rooms = new Rooms(model);
        Map<String, List<Element>> byName = new TreeMap<>();
        model.elements("IfcSpace").stream()
                .filter(space -> !Rooms.title(space).isBlank())
                .forEach(space -> byName.computeIfAbsent(
                                Yaml.pattern(
                                        ROOM_NUMBER.matcher(Rooms.title(space)).replaceFirst("*")),
                                key -> new ArrayList<>())
                        .add(space));
        if (byName.isEmpty()) {
            return;
        }
        yaml.remark(
                2,
                TEXT.text(
                        "rooms", Arrays.stream(Use.values()).map(Spelling::word).toList()));
        yaml.line("  # " + UseKeys.ROOMS.name() + ":");
        byName.forEach((name, spaces) -> {
            Optional<Rooms.Reading> reading = rooms.use(spaces.get(0));
            Text remark = reading.isEmpty()
                    ? TEXT.text("roomUnknown", spaces.size())
                    : reading.get().sure()
                            ? TEXT.text("roomRead", spaces.size())
                            : TEXT.text("roomGuessed", spaces.size());
            yaml.gap(
                    2,
                    "  " + name + ": "
                            + Spelling.word(reading.map(Rooms.Reading::use).orElse(Use.OFFICE)),
                    remark);
        });
    }

    private void slabs(List<SlabResult> slabs) {
        Map<Match, List<SlabResult>> groups =
                new TreeMap<>(Comparator.<Match>comparingInt(match -> FIELDS.indexOf(match.field()))
                        .thenComparing(Match::value));
        slabs.stream()
                .filter(slab -> slab.status() != Status.OUT_OF_SCOPE)
                .forEach(slab -> groups.computeIfAbsent(match(slab), key -> new ArrayList<>())
                        .add(slab));
        yaml.line("");
        yaml.remark(0, groups.isEmpty() ? TEXT.text("noFloors") : TEXT.text("slabs"));
        yaml.line("slabs:");
        groups.forEach(this::group);
        List<String> others = slabs.stream()
                .filter(slab -> slab.status() == Status.OUT_OF_SCOPE)
                .map(this::match)
                .filter(match ->
                        !groups.containsKey(match) && Set.of("type", "material").contains(match.field()))
                .map(Match::value)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            yaml.remark(0, TEXT.text("outOfScope", few(others.stream())));
        }
    }

    private void group(Match match, List<SlabResult> slabs) {
        Stream<String> thicknesses = slabs.stream()
                .flatMap(slab -> slab.geometry().stream())
                .map(geometry -> Math.round(geometry.thicknessMm()))
                .sorted()
                .map(String::valueOf);
        yaml.remark(
                2,
                TEXT.text(
                        "group",
                        slabs.size(),
                        few(thicknesses),
                        few(slabs.stream().map(SlabResult::storey)),
                        few(slabs.stream()
                                .flatMap(slab -> names(slab).stream())
                                .flatMap(names -> names.materials().stream()))));
        slabs.stream()
                .filter(slab -> slab.status() == Status.NOT_CHECKED)
                .findFirst()
                .ifPresent(slab ->
                        yaml.remark(2, TEXT.text("notChecked", slab.element().label(), slab.reason())));
        Map<String, List<Input>> inputs = slabs.stream()
                .flatMap(slab -> slab.findings().stream())
                .flatMap(findings -> findings.inputs().stream())
                .filter(input -> !input.value().isEmpty())
                .collect(Collectors.groupingBy(input -> input.name().replaceFirst("#.*", "")));
        List<String> known = Keys.ALL.stream()
                .map(InputKey::name)
                .filter(name -> inputs.containsKey(name)
                        && inputs.get(name).stream().allMatch(input -> input.source() == Source.MODEL))
                .map(name -> name + " "
                        + String.join(
                                " | ",
                                few(inputs.getOrDefault(name, List.of()).stream()
                                        .map(Input::value))))
                .toList();
        if (!known.isEmpty()) {
            yaml.remark(2, TEXT.text("known", known));
        }
        yaml.line("  - match: {" + match.field() + ": " + Yaml.pattern(match.value()) + "}");
        Keys.ALL.forEach(key -> gap(
                key,
                inputs.getOrDefault(key.name(), List.of()).stream()
                        .filter(input -> !builtIn.contains(key.name() + input.value() + input.source()))
                        .toList()));
        if (inputs.isEmpty()) {
            yaml.gap(4, InputKeys.BOTTOM.name() + ": d12@200", TEXT.text("example"));
            yaml.gap(4, InputKeys.TOP.name() + ": d12@200", TEXT.text("example"));
        }
        yaml.line("");
    }

    /** Of several designed bars the heaviest is offered, and of several assumed numbers the largest. */
    private void gap(InputKey<?> key, List<Input> used) {
        Predicate<Input> ambiguous = input -> key.equals(InputKeys.CONCRETE)
                && ConcreteGrade.parse(input.value())
                        .filter(ConcreteGrade::isAmbiguous)
                        .isPresent();
        used.stream()
                .filter(input ->
                        input.source() == Source.DEFAULT || input.source() == Source.DESIGNED || ambiguous.test(input))
                .filter(input -> key.reader().apply(input.value()).isPresent())
                .max(Comparator.comparingDouble(
                        input -> size(key.reader().apply(input.value()).orElseThrow())))
                .ifPresent(input -> yaml.gap(
                        4,
                        key.name() + ": "
                                + Yaml.value(
                                        ambiguous.test(input)
                                                ? ConcreteGrade.parse(input.value())
                                                        .orElseThrow()
                                                        .asClass()
                                                : input.value()),
                        ambiguous.test(input)
                                ? TEXT.text("ambiguous", input.value())
                                : input.source() == Source.DESIGNED ? TEXT.text("designed") : TEXT.text("assumed")));
    }

    private static double size(Object value) {
        return value instanceof Bars bars ? bars.areaMm2PerM() : value instanceof Double number ? number : 0;
    }

    private Match match(SlabResult slab) {
        return names(slab)
                .flatMap(names -> Stream.of(
                                names.types().stream().limit(2).map(type -> new Match("type", type)),
                                names.materials().stream().map(material -> new Match("material", material)),
                                Stream.of(new Match("storey", names.storey())))
                        .flatMap(each -> each)
                        .filter(match -> !match.value().isBlank())
                        .findFirst())
                .orElse(new Match(
                        "globalId",
                        slab.element().globalId().isBlank()
                                ? "?"
                                : slab.element().globalId()));
    }

    private Optional<SlabNames> names(SlabResult slab) {
        try {
            return Optional.of(SlabNames.of(
                    model.element(model.file().entity(slab.element().id()))));
        } catch (EntityException e) {
            return Optional.empty();
        }
    }

    private static List<String> few(Stream<String> names) {
        List<String> all = names.filter(name -> !name.isBlank()).distinct().toList();
        return all.isEmpty()
                ? List.of("-")
                : all.size() <= MOST_LISTED
                        ? all
                        : Stream.concat(all.stream().limit(MOST_LISTED), Stream.of("..."))
                                .toList();
    }
}
