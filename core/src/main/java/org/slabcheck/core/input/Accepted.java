package org.slabcheck.core.input;

import java.util.List;

/** What a key takes, in a form that a schema or a template can be written from. */
public sealed interface Accepted {
    /** A number, both ends included. */
    record Range(double least, double most) implements Accepted {}

    /** One of some words, in any case. */
    record Choice(List<String> words) implements Accepted {}

    /** True or false. */
    record Flag() implements Accepted {}

    /** A text that only the key's reader can judge. */
    record Written() implements Accepted {}
}
