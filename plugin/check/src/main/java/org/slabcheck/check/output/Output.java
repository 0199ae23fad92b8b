package org.slabcheck.check.output;

/** The files that are rendered from a result alone. The checked model needs the input too. */
public enum Output {
    BCF(".bcf"),
    RESULTS(".results.json"),
    REPORT(".report.html");

    private final String ending;

    Output(String ending) {
        this.ending = ending;
    }

    /** For a model whose file is called {@code name} and an extension. */
    public String fileName(String name) {
        return name + ending;
    }
}
