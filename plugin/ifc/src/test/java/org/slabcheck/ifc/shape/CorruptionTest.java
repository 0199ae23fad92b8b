package org.slabcheck.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.text.InputException;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Snippet;
import org.slabcheck.ifc.write.PropertySetWriter;
import org.slabcheck.ifc.write.PropertyValue;

class CorruptionTest {
    private static final List<String> JUNK =
            List.of("", "$", "'", "(", ")", "()", ";", "0.", "-1.", "1.E-9", "1.E300", "77.", ".T.", "/*", "#");

    @Test
    void aCorruptFileIsReadOrRefusedButNeverCrashes() {
        String sound = sample();
        List<MatchResult> tokens = Pattern.compile("#\\d+|-?\\d+\\.\\d*|\\.\\w+\\.|[()$']")
                .matcher(sound)
                .results()
                .toList();
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String junk = random.nextBoolean() ? JUNK.get(random.nextInt(JUNK.size())) : "#" + random.nextInt(50);
            String text = sound.substring(0, token.start()) + junk + sound.substring(token.end());
            Throwable fault = catchThrowable(() -> readAll(text));
            if (fault != null) {
                assertThat(fault).as(text).isInstanceOfAny(InputException.class, EntityException.class);
                refused++;
            }
        }
        assertThat(catchThrowable(() -> readAll(sound))).isNull();
        assertThat(refused).isBetween(200, 599);
    }

    private static void readAll(String text) throws IOException {
        IfcModel model = IfcModel.of(Snippet.parse(text));
        for (Element slab : model.elements("IfcSlab")) {
            PropertySetWriter.write(
                    model.file(),
                    "Set",
                    Map.of(slab.ref().id(), List.of(new PropertyValue.Real("a", 1))),
                    OutputStream.nullOutputStream());
            new Shapes(model).body(slab).footprint(0, 0.1);
        }
    }

    private static String sample() {
        Sketch s = new Sketch();
        String points = s.add("IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,1.),(4.,0.),(2.,-3.)))");
        String curve = s.add("IFCINDEXEDPOLYCURVE(%s,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4,1))),$)", points);
        String plane = s.add("IFCPLANE(%s)", s.axes(0, 0, 1, s.direction(1, 0, 5), "$"));
        String clip = s.add(
                "IFCPOLYGONALBOUNDEDHALFSPACE(%s,.F.,%s,%s)", plane, s.at(0, 0, 0), s.polyline(0, -5, 9, 0, 0, 5));
        String body =
                s.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", s.extrude(s.profile(curve), "$", 0.8), clip);
        String map = s.add("IFCREPRESENTATIONMAP(%s,%s)", s.at(0, 0, 0), s.representation(body));
        String target = s.add("IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,%s,1.,$,1.,1.)", s.point(0, 0, 0));
        String corners = s.add("IFCCARTESIANPOINTLIST3D(((1.,0.,0.),(3.,0.,0.),(2.,-2.,0.),(2.,-1.,2.)))");
        s.solid(
                s.add("IFCMAPPEDITEM(%s,%s)", map, target),
                s.add("IFCTRIANGULATEDFACESET(%s,$,$,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$)", corners),
                s.extrude(s.add("IFCISHAPEPROFILEDEF(.AREA.,$,$,1.,1.,0.1,0.1,$,$,$)"), "$", 1));
        return Snippet.text("IFC4", s.data());
    }
}
