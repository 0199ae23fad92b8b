package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    /** The failing slab is 6 m wide, centred on (3, 2), and takes 78 % of the image's width. */
    private static Color at(BufferedImage image, double x, double y) {
        double scale = 0.78 * image.getWidth() / 6;
        int middle = image.getWidth() / 2;
        return new Color(image.getRGB((int) (middle + (x - 3) * scale), (int) (middle - (y - 2) * scale)));
    }

    @Test
    void itShowsTheSlabItsHoleNeighbourSupportsAndFailingSpot() throws IOException {
        BufferedImage image = BcfArchive.of(Results.oneOfEach()).snapshot(0);
        assertThat(at(image, 4, 3))
                .as("slab")
                .matches(c -> c.getRed() > 240 && c.getGreen() > 180 && c.getGreen() < 220);
        assertThat(at(image, 1.5, 2.5)).as("hole").isEqualTo(Color.WHITE);
        assertThat(at(image, 3, 4.5)).as("outside").isEqualTo(Color.WHITE);
        assertThat(at(image, 6.5, 2)).as("neighbour").matches(c -> c.getRed() > 220 && c.getRed() < 245);
        assertThat(at(image, 0.15, 2).getRed()).as("wall").isLessThan(60);
        assertThat(at(image, 5.8, 0.2).getRed()).as("column").isLessThan(60);
        assertThat(at(image, 4.24, 1)).as("ring around the spot").matches(c -> c.getRed() > 180 && c.getGreen() < 60);
    }

    @Test
    void itIsSmall() throws IOException {
        assertThat(BcfArchive.of(Results.oneOfEach()).entries().values()).allMatch(entry -> entry.length < 10_000);
    }
}
