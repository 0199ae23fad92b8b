package org.slabcheck.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.spec.Keys;
import org.slabcheck.core.text.Text;

/** A target for Jazzer, and the inputs that are kept from its runs. */
public class NotationFuzzTest {
    private static final List<String> KEPT =
            List.of("d12@150", "Ø12a150+d10@300", "2d20+1d16", "d8@200x200", "d0@0", "11010 to 090");

    /** Any text is a value or is refused, and bars read back as they are printed. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        Bars.parse(text).ifPresent(bars -> assertThat(bars.areaMm2PerM()).isBetween(0.0, 1e6));
        RibBars.parse(text).ifPresent(bars -> assertThat(bars.areaMm2()).isBetween(0.0, 1e7));
        List.<Function<String, Optional<?>>>of(Bars::parse, RibBars::parse, ShearLinks::parse, PunchingLinks::parse)
                .forEach(parser -> parser.apply(text)
                        .map(Object::toString)
                        .ifPresent(printed -> assertThat(parser.apply(printed).map(Object::toString))
                                .contains(printed)));
        InputKey<?> key = Keys.ALL.get(Math.floorMod(text.hashCode(), Keys.ALL.size()));
        try {
            assertThat(key.read(text, Source.SETTINGS, Text.verbatim(""))
                            .shown()
                            .name())
                    .isEqualTo(key.name());
        } catch (BadValueException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    @Test
    void survivesTheKeptInputs() {
        KEPT.forEach(text -> fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)));
    }
}
