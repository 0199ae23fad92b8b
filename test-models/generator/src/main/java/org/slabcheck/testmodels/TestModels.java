package org.slabcheck.testmodels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Finds a committed model's generator by name: {@code deck-floor.ifc} is written by {@code DeckFloor.model()}. */
public final class TestModels {
    private TestModels() {}

    /** Writes each file that the arguments name. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            of(Path.of(file)).write(Path.of(file));
        }
    }

    static IfcBuilder of(Path file) {
        String name = Arrays.stream(
                        file.getFileName().toString().replace(".ifc", "").split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        try {
            Class<?> generator = Class.forName(TestModels.class.getPackageName() + "." + name);
            return (IfcBuilder) generator.getMethod("model").invoke(null);
        } catch (ReflectiveOperationException fault) {
            throw new IllegalArgumentException(file + " needs a public static " + name + ".model()", fault);
        }
    }
}
