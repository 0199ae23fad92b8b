package org.slabcheck.api;

/** One comparison of a demand with a resistance, at the place where it is worst. */
public final class Check {
    private final org.slabcheck.core.result.Check check;

    Check(org.slabcheck.core.result.Check check) {
        this.check = check;
    }

    /** As in the results file. It starts with its family: {@code bending.sagging.x}. */
    public String id() {
        return check.id();
    }

    public String clause() {
        return check.clause();
    }

    public double demand() {
        return check.demand();
    }

    /** A resistance or a limit, above zero. */
    public double resistance() {
        return check.resistance();
    }

    /** Of the demand and the resistance; empty for a ratio. */
    public String unit() {
        return check.unit();
    }

    /** The demand over the resistance. The check fails above 1. */
    public double utilisation() {
        return check.utilisation();
    }

    public Point at() {
        return new Point(check.at().x(), check.at().y());
    }

    @Override
    public String toString() {
        return id() + ": " + demand() + " / " + resistance() + " " + unit();
    }
}
