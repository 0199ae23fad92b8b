package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slabcheck.testmodels.Step.Token;

/** A wall, column or beam. */
public final class Member extends Element<Member> {
    /** Where a member's own axes lie in the building. */
    record Origin(double x, double y, double z, double radians) {}

    private final String type;
    private final Origin origin;
    private final Function<Entities, Token> body;
    private final String columnType;

    /** With a {@code columnType}, the body belongs to that type and is mapped into the member. */
    Member(String type, String name, Origin origin, Function<Entities, Token> body, String columnType) {
        super(name);
        this.type = type;
        this.origin = origin;
        this.body = body;
        this.columnType = columnType;
    }

    @Override
    Member self() {
        return this;
    }

    @Override
    Token write(Entities out, Floor floor) {
        if (columnType.isEmpty()) {
            return place(out, floor, body.apply(out));
        }
        Token map = out.once(
                "map " + columnType, () -> out.step.add("IfcRepresentationMap", out.axes(0, 0, 0, 0), body.apply(out)));
        Token identity =
                out.step.share("IfcCartesianTransformationOperator3D", UNSET, UNSET, out.point(0, 0, 0), 1.0, UNSET);
        Token column =
                place(out, floor, out.body("MappedRepresentation", out.step.add("IfcMappedItem", map, identity)));
        Supplier<Token> newType = () -> out.rooted(
                "IfcColumnType", columnType, UNSET, UNSET, List.of(map), UNSET, UNSET, enumeration("COLUMN"));
        out.setType(column, out.once("column " + columnType, newType));
        return column;
    }

    private Token place(Entities out, Floor floor, Token representation) {
        Token placement = out.placement(
                floor.placement(), origin.x(), origin.y(), origin.z() - floor.elevation(), origin.radians());
        return writeProduct(
                out, type, out.sinceIfc4(1, objectType(), placement, out.shape(representation), UNSET, UNSET));
    }
}
