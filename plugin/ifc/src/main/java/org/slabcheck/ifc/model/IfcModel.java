package org.slabcheck.ifc.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepFile;

/** A file's elements and the relationships between them. Any number of threads may read it. */
public final class IfcModel {
    final Warnings warnings = new Warnings();
    final Links wholes;
    final Links parts;
    final Links containers;
    final Links types;
    final Links propertySets;
    final Links materials;
    final Links openings;
    final Links projections;
    final Links classifications;

    private final Links materialSets;
    private final StepFile file;
    private final Optional<Entity> project;
    private final Units units;

    private IfcModel(StepFile file) {
        this.file = file;
        file.unknownClasses().forEach(warnings::skipped);
        project = file.all("IfcProject").stream().findFirst();
        units = new Units(file, project, warnings);
        wholes = links("IfcRelAggregates", "RelatedObjects", "RelatingObject");
        parts = links("IfcRelAggregates", "RelatingObject", "RelatedObjects");
        containers = links("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure");
        types = links("IfcRelDefinesByType", "RelatedObjects", "RelatingType");
        propertySets = links("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition");
        materials = links("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial");
        openings = links("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement");
        projections = links("IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement");
        classifications = links("IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification");
        materialSets = links("IfcMaterialProperties", "Material", "Material");
    }

    /** Throws {@link InputException} if the file declares no length unit. */
    public static IfcModel of(StepFile file) {
        return new IfcModel(file);
    }

    public StepFile file() {
        return file;
    }

    public Units units() {
        return units;
    }

    public ModelResult.Model info() {
        return new ModelResult.Model(
                file.fileName(),
                file.schema(),
                project.map(entity -> entity.salvagedText("GlobalId")).orElse(""),
                project.map(entity -> entity.salvagedText("Name")).orElse(""),
                file.timestamp());
    }

    /** The elements of a class and its subtypes, by number. Malformed ones are among them, and throw when used. */
    public List<Element> elements(String ifcClass) {
        return file.all(ifcClass).stream().map(this::element).toList();
    }

    public Element element(Entity entity) {
        return new Element(this, entity);
    }

    /**
     * A measure in SI (m, Pa, N/m2, kg/m3), by the property's own unit or else the project's for that measure. Empty
     * if the value is no number or no unit is declared for it.
     */
    public OptionalDouble inSi(Property property) {
        if (!(property.value() instanceof Double value)) {
            return OptionalDouble.empty();
        }
        Entity entity = file.entity(property.entityId());
        Entity holder = entity.has("EnumerationReference") ? entity.entity("EnumerationReference") : entity;
        OptionalDouble size = holder.has("Unit")
                ? OptionalDouble.of(Units.sizeOf(holder.entity("Unit")))
                : units.sizeOfMeasure(property.measure());
        return size.isPresent() ? OptionalDouble.of(value * size.getAsDouble()) : size;
    }

    /** The properties of a layer's material, such as {@code MassDensity}, in any schema's form. */
    public List<Property> propertiesOf(MaterialLayer layer) {
        return materialSets.relations(file.entity(layer.entityId())).stream()
                .flatMap(set -> PropertySetReader.readOfMaterial(set, warnings).stream())
                .toList();
    }

    /** Notes a fault that leaves the results standing. */
    public void skipped(EntityException fault) {
        warnings.skipped(fault);
    }

    /** What has been skipped so far. Properties are read on demand, so ask last. */
    public List<Text> warnings() {
        return Stream.concat(file.doubts().stream(), warnings.list().stream()).toList();
    }

    /** Indexes a class of relationship anew, from the entities of one attribute to those of another. */
    public Links links(String relationClass, String from, String to) {
        return new Links(file.all(relationClass), from, to, warnings);
    }
}
