package org.slabcheck.check.output.snapshot;

/** The only colours that a snapshot is drawn in. */
enum Ink {
    PAPER(0xFFFFFF),
    DARK(0x22272E),
    NEIGHBOUR(0xECEEF1),
    GREY(0x8A929C),
    RED(0xC4161C),
    PALE_RED(0xF9C9C4),
    PALE_AMBER(0xFCE7B2),
    PALE_BLUE(0xC9DDF5),
    PALE_GREEN(0xC8E8CF);

    final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }
}
