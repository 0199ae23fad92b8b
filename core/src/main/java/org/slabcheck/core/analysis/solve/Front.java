package org.slabcheck.core.analysis.solve;

/**
 * One step of a multifrontal Cholesky factorisation: a run of nodes that are eliminated together, as a dense matrix of
 * {@link Blocks} over them and the later nodes that they touch.
 */
final class Front {
    private static final int B = Blocks.SIZE;

    /** By rank and in order: its own nodes, then the later ones. */
    final int[] nodes;

    final int own;

    /** A row for each node, with a block for each own node. */
    private final double[] factor;

    /** The lower triangle between the later nodes, row by row, until a later front takes it over. */
    private double[] rest;

    Front(int[] nodes, int own) {
        this.nodes = nodes;
        this.own = own;
        factor = new double[B * own * nodes.length];
        rest = new double[inRest(nodes.length, own)];
    }

    /** Adds a block of the lower triangle at two places among this front's nodes. */
    void add(int row, int column, double[] blocks, int start) {
        if (column < own) {
            Blocks.add(factor, inFactor(row, column), blocks, start);
        } else {
            Blocks.add(rest, inRest(row, column), blocks, start);
        }
    }

    /** Takes over what an earlier front leaves for its later nodes. */
    void absorb(Front child, int[] placeOfRank) {
        int start = 0;
        for (int i = child.own; i < child.nodes.length; i++) {
            int row = placeOfRank[child.nodes[i]];
            for (int j = child.own; j <= i; j++) {
                add(row, placeOfRank[child.nodes[j]], child.rest, start);
                start += B;
            }
        }
        child.rest = new double[0];
    }

    /** False if the matrix is not positive definite. */
    boolean eliminate() {
        for (int row = 0; row < nodes.length; row++) {
            if (!eliminate(row)) {
                return false;
            }
        }
        return true;
    }

    private boolean eliminate(int row) {
        int start = inFactor(row, 0);
        for (int j = 0; j < Math.min(row, own); j++) {
            Blocks.subtractProduct(factor, start + B * j, factor, start, factor, inFactor(j, 0), j);
            Blocks.divideByTranspose(factor, start + B * j, factor, inFactor(j, j));
        }
        if (row < own) {
            Blocks.subtractProduct(factor, start + B * row, factor, start, factor, start, row);
            return Blocks.factorise(factor, start + B * row);
        }
        for (int j = own; j <= row; j++) {
            Blocks.subtractProduct(rest, inRest(row, j), factor, start, factor, inFactor(j, 0), own);
        }
        return true;
    }

    /** Solves L y = b for this front's unknowns, in place. Each node has a block, with a row for each of three loads. */
    void forward(double[] values) {
        if (isUnloaded(values)) {
            return;
        }
        for (int row = 0; row < nodes.length; row++) {
            int at = B * nodes[row];
            Blocks.subtractProduct(values, at, values, B * nodes[0], factor, inFactor(row, 0), Math.min(row, own));
            if (row < own) {
                Blocks.divideByTranspose(values, at, factor, inFactor(row, row));
            }
        }
    }

    /** Solves transpose(L) x = y in the same way. */
    void backward(double[] values) {
        for (int row = nodes.length - 1; row >= 0; row--) {
            int at = B * nodes[row];
            if (row < own) {
                Blocks.divide(values, at, factor, inFactor(row, row));
            }
            Blocks.subtractMultiple(values, B * nodes[0], at, factor, inFactor(row, 0), Math.min(row, own));
        }
    }

    private boolean isUnloaded(double[] values) {
        for (int i = B * nodes[0]; i < B * (nodes[0] + own); i++) {
            if (values[i] != 0) {
                return false;
            }
        }
        return true;
    }

    private int inFactor(int row, int column) {
        return B * (own * row + column);
    }

    private int inRest(int row, int column) {
        return B * ((row - own) * (row - own + 1) / 2 + column - own);
    }
}
