package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;

/** A tree of set operations on closed polyhedra, in world axes. Every kind of body is reduced to one. */
sealed interface Csg permits Polyhedron, Csg.Union, Csg.Difference, Csg.Intersection {
    /** Bounds that hold all the material, though perhaps not tightly. */
    Box bounds();

    List<Csg> children();

    static Csg union(List<? extends Csg> parts) {
        return parts.size() == 1 ? parts.get(0) : new Union(List.copyOf(parts));
    }

    /** Successive cuts share one node, so that a long chain of them makes no deep tree. */
    static Csg difference(Csg base, List<? extends Csg> cuts) {
        if (cuts.isEmpty()) {
            return base;
        }
        List<Csg> children = new ArrayList<>(base instanceof Difference ? base.children() : List.of(base));
        children.addAll(cuts);
        return new Difference(children);
    }

    record Union(List<Csg> children) implements Csg {
        @Override
        public Box bounds() {
            return children.stream().map(Csg::bounds).reduce(Box::with).orElseThrow();
        }
    }

    /** The first child less all the others. */
    record Difference(List<Csg> children) implements Csg {
        @Override
        public Box bounds() {
            return children.get(0).bounds();
        }
    }

    record Intersection(List<Csg> children) implements Csg {
        @Override
        public Box bounds() {
            return children.get(0).bounds();
        }
    }
}
