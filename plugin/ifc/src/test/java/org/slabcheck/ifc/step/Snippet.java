package org.slabcheck.ifc.step;

import java.nio.charset.StandardCharsets;

/** Wraps a few lines of STEP in a whole file. The first of them is line 7. */
public final class Snippet {
    private Snippet() {}

    public static String text(String schema, String data) {
        return """
                ISO-10303-21;
                HEADER;
                FILE_NAME('t.ifc','2024-05-06T07:08:09',(''),(''),'','','');
                FILE_SCHEMA(('%s'));
                ENDSEC;
                DATA;
                %s
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(schema, data.strip());
    }

    public static StepFile parse(String text) {
        return StepFile.parse(text.getBytes(StandardCharsets.UTF_8), "t.ifc");
    }

    public static StepFile ifc4(String data) {
        return parse(text("IFC4", data));
    }

    /** A project in metres and degrees, numbered from 9000. */
    public static String project() {
        return """

                #9000=IFCPROJECT('project',$,'House',$,$,$,$,$,#9001);
                #9001=IFCUNITASSIGNMENT((#9002,#9003));
                #9002=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #9003=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#9004);
                #9004=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174532925199433),#9005);
                #9005=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
                """;
    }
}
