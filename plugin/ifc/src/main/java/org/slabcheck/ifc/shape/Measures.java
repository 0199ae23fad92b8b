package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.model.Units;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.Value;

/** Reads lengths, angles, points and directions in metres and radians. */
final class Measures {
    private static final Catalog TEXT = Catalog.of(Measures.class);
    private static final double MAX_LENGTH = 1e9;

    private final Units units;

    Measures(Units units) {
        this.units = units;
    }

    double metres(double length, Entity owner) {
        double metres = length * units.metres();
        if (!(Math.abs(metres) < MAX_LENGTH)) {
            throw owner.damage(TEXT.text("absurdLength"));
        }
        return metres;
    }

    double positive(Entity owner, String attribute) {
        double length = metres(owner.number(attribute), owner);
        if (length <= 0) {
            throw owner.damage(TEXT.text("notPositive", attribute));
        }
        return length;
    }

    /** Zero if unset. */
    double optional(Entity owner, String attribute) {
        return metres(owner.number(attribute, 0), owner);
    }

    /** Radians are the unit of a file that declares none. */
    double radians(double angle, Entity owner) {
        double radians = angle * units.size("PLANEANGLEUNIT").orElse(1);
        if (Math.abs(radians) > 4.01 * Math.PI) {
            throw owner.fault(TEXT.text("badAngle"));
        }
        return radians;
    }

    Vec point(Entity point) {
        return point(point.get("Coordinates"), point);
    }

    List<Vec> pointList(Entity list) {
        return list.get("CoordList").list().stream()
                .map(item -> point(item, list))
                .toList();
    }

    /** The items that some indices name, counting from 1. */
    static List<Vec> pick(List<Vec> points, Value indices, Entity owner) {
        List<Vec> picked = new ArrayList<>();
        for (Value item : indices.list()) {
            int index = item.integer();
            if (index < 1 || index > points.size()) {
                throw owner.damage(TEXT.text("badIndex"));
            }
            picked.add(points.get(index - 1));
        }
        return picked;
    }

    static Vec direction(Entity direction) {
        return unit(triple(direction.get("DirectionRatios"), direction), direction);
    }

    static Vec direction(Entity owner, String attribute, Vec ifUnset) {
        return owner.has(attribute) ? direction(owner.entity(attribute)) : ifUnset;
    }

    static Vec unit(Vec vector, Entity owner) {
        if (!(vector.length() > 1e-10 && Double.isFinite(vector.length()))) {
            throw owner.damage(TEXT.text("badDirection"));
        }
        return vector.unit();
    }

    private Vec point(Value coordinates, Entity owner) {
        Vec raw = triple(coordinates, owner);
        return new Vec(metres(raw.x(), owner), metres(raw.y(), owner), metres(raw.z(), owner));
    }

    private static Vec triple(Value list, Entity owner) {
        List<Value> items = list.list();
        if (items.size() < 2 || items.size() > 3) {
            throw owner.damage(TEXT.text("badCoordinates"));
        }
        return new Vec(
                items.get(0).number(),
                items.get(1).number(),
                items.size() == 3 ? items.get(2).number() : 0);
    }
}
