package org.slabcheck.check.settings;

import java.util.List;

/** A value in a settings file, with its line. */
sealed interface Node {
    int line();

    /** The text as written; empty where a key has no value. */
    record Scalar(int line, String text) implements Node {}

    record Sequence(int line, List<Node> items) implements Node {}

    record Mapping(int line, List<Pair> pairs) implements Node {}

    record Pair(int line, String key, Node value) {}
}
