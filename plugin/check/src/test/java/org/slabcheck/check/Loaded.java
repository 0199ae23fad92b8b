package org.slabcheck.check;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.system.loading.SlabLoads;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;

/** A slab as the floor systems get it, with the loads and the inputs that they would use. */
record Loaded(Slab slab, List<Load> loads, List<Input> inputs) {
    static Loaded of(String step, String settings, String name) {
        return all(StepFile.parse(step.getBytes(StandardCharsets.UTF_8), "model.ifc"), settings).stream()
                .filter(each -> each.slab().element().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<Loaded> all(StepFile file, String yaml) {
        Settings settings = SettingsReader.read(yaml.getBytes(StandardCharsets.UTF_8), "settings.yaml");
        return Extraction.of(IfcModel.of(file), settings).floors().stream()
                .flatMap(floor -> floor.slabs().stream())
                .map(slab -> {
                    InputLog log =
                            new InputLog(slab.inputs().orElse(settings.code().defaults()));
                    slab.measured().forEach(log::add);
                    List.of(
                                    InputKeys.CONCRETE,
                                    InputKeys.STEEL,
                                    InputKeys.COVER,
                                    InputKeys.EXPOSURE,
                                    InputKeys.FIRE_RATING,
                                    InputKeys.BOTTOM_X,
                                    InputKeys.BOTTOM_Y,
                                    InputKeys.TOP_X)
                            .forEach(log::useIfGiven);
                    return new Loaded(slab, SlabLoads.on(slab, log, settings.code()), log.used());
                })
                .toList();
    }

    double totalKn(Action action) {
        return loads.stream()
                .filter(load -> load.action() == action)
                .mapToDouble(Load::totalKn)
                .sum();
    }

    /** The area load at a place. */
    double at(double x, double y, Action action) {
        return loads.stream()
                .filter(load -> load.action() == action
                        && load.where().getDimension() == 2
                        && load.where().intersects(Plan.point(new Coordinate(x, y))))
                .mapToDouble(Load::intensity)
                .sum();
    }

    /** Its value and source, or an empty text. */
    String input(String name) {
        return inputs.stream()
                .filter(input -> input.name().equals(name))
                .map(input -> input.value() + " " + input.source())
                .findFirst()
                .orElse("");
    }

    List<Source> sources(String key) {
        return inputs.stream()
                .filter(input -> input.name().startsWith(key))
                .map(Input::source)
                .toList();
    }

    List<String> missing() {
        return slab.missing().stream().map(MissingCheck::id).toList();
    }
}
