package org.slabcheck.check.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.write.PropertySetWriter;
import org.slabcheck.ifc.write.PropertyValue;

/** Writes a copy of the model in which every slab has its result, in place of any earlier one. */
public final class CheckedIfc {
    private CheckedIfc() {}

    public static void write(StepFile model, ModelResult result, OutputStream out) throws IOException {
        Map<Integer, List<PropertyValue>> byElement = new TreeMap<>();
        result.slabs().forEach(slab -> byElement.put(slab.element().id(), ResultProperties.of(slab)));
        PropertySetWriter.write(model, ResultProperties.SET_NAME, byElement, out);
    }
}
