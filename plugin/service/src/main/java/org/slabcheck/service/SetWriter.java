package org.slabcheck.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.LowLevelInterface;
import org.slabcheck.check.output.ResultProperties;
import org.slabcheck.ifc.write.PropertyValue;

/** Adds result sets to an open low-level transaction. */
final class SetWriter {
    static final String SET = "IfcPropertySet";
    static final String PROPERTY = "IfcPropertySingleValue";
    static final String RELATION = "IfcRelDefinesByProperties";

    private static final int LABEL_LENGTH = 255;

    private final LowLevelInterface edit;
    private final Transaction objects;
    private final long transaction;

    SetWriter(LowLevelInterface edit, Transaction transaction) {
        this.edit = edit;
        this.objects = transaction;
        this.transaction = transaction.id();
    }

    void add(long element, Optional<Long> ownerHistory, List<PropertyValue> values) throws ServiceException {
        long set = rooted(SET, ownerHistory);
        edit.setStringAttribute(transaction, set, "Name", ResultProperties.SET_NAME);
        for (PropertyValue value : values) {
            addProperty(set, value);
        }
        long relation = rooted(RELATION, ownerHistory);
        edit.setReference(transaction, relation, "RelatingPropertyDefinition", set);
        edit.addReference(transaction, relation, "RelatedObjects", element);
    }

    void rewrite(EarlierSets.OwnSet set, List<PropertyValue> values) throws ServiceException {
        List<Long> stale = new ArrayList<>(set.properties());
        for (PropertyValue value : values) {
            Long property = set.rewritable().get(value.name());
            if (property == null) {
                addProperty(set.oid(), value);
            } else {
                setValue(property, value);
                stale.remove(property);
            }
        }
        for (long property : stale) {
            edit.removeReferenceByOid(transaction, set.oid(), "HasProperties", property);
        }
    }

    private long rooted(String ifcClass, Optional<Long> ownerHistory) throws ServiceException {
        long oid = objects.create(ifcClass);
        if (ownerHistory.isPresent()) {
            edit.setReference(transaction, oid, "OwnerHistory", ownerHistory.get());
        }
        return oid;
    }

    private void addProperty(long set, PropertyValue value) throws ServiceException {
        long property = objects.create(PROPERTY);
        edit.setStringAttribute(transaction, property, "Name", value.name());
        setValue(property, value);
        edit.addReference(transaction, set, "HasProperties", property);
    }

    private void setValue(long property, PropertyValue value) throws ServiceException {
        if (value instanceof PropertyValue.Real real) {
            edit.setWrappedDoubleAttribute(transaction, property, "NominalValue", "IfcReal", real.value());
        } else if (value instanceof PropertyValue.Label label) {
            String type = label.value().length() > LABEL_LENGTH ? "IfcText" : "IfcLabel";
            edit.setWrappedStringAttribute(transaction, property, "NominalValue", type, label.value());
        } else {
            String text = ((PropertyValue.LongText) value).value();
            edit.setWrappedStringAttribute(transaction, property, "NominalValue", "IfcText", text);
        }
    }
}
