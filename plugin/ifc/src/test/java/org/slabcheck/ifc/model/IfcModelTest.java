package org.slabcheck.ifc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.Snippet;

class IfcModelTest {
    private static final String SLAB = "#1=IFCSLAB('slab',$,'S1','Cast',$,$,$,$,.NOTDEFINED.);\n";

    @Test
    void readsTheTypeAndTheStoreyThroughAWholeAndASpace() {
        IfcModel model = model(SLAB + """
                #2=IFCSLABTYPE('t',$,'Flat 200',$,$,$,$,$,$,.FLOOR.);
                #3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);
                #4=IFCELEMENTASSEMBLY('w',$,'Whole');
                #5=IFCRELAGGREGATES('r',$,$,$,#4,(#1));
                #6=IFCSPACE('s',$,'Room');
                #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('r',$,$,$,(#4),#6);
                #8=IFCBUILDINGSTOREY('b',$,'Level 2');
                #9=IFCRELAGGREGATES('r',$,$,$,#8,(#6));
                """);
        Element slab = slab(model);
        assertThat(slab.ref()).isEqualTo(new ElementRef(1, "slab", "IfcSlab", "S1"));
        assertThat(List.of(
                        slab.predefinedType(), slab.typeName(), slab.description(), slab.objectType(), slab.storey()))
                .containsExactly("FLOOR", "Flat 200", "Cast", "", "Level 2");
        assertThat(slab.whole().orElseThrow().parts()).containsExactly(slab);
        assertThat(model.info())
                .isEqualTo(new ModelResult.Model("t.ifc", "IFC4", "project", "House", "2024-05-06T07:08:09"));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aCycleOfAggregatesEnds() {
        Element slab = slab(model(SLAB + """
                #2=IFCROOF('w');
                #3=IFCRELAGGREGATES('r',$,$,$,#2,(#1));
                #4=IFCRELAGGREGATES('r',$,$,$,#1,(#2));
                """));
        assertThat(slab.storey()).isEmpty();
        assertThat(slab.whole()).isEmpty();
        assertThat(slab.parts()).isEmpty();
    }

    @Test
    void readsSameNamedSetsAndThenTheTypes() {
        Element slab = slab(model(SLAB + """
                #2=IFCSLABTYPE('t',$,$,$,$,(#12));
                #3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);
                #4=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#10,#11)));
                #10=IFCPROPERTYSET('p',$,'A',$,(#20,#23));
                #11=IFCPROPERTYSET('p',$,'A',$,(#24));
                #12=IFCPROPERTYSET('p',$,'A',$,(#22));
                #20=IFCPROPERTYSINGLEVALUE('Bearing',$,IFCBOOLEAN(.T.),$);
                #21=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),$);
                #22=IFCPROPERTYSINGLEVALUE('Bearing',$,IFCLOGICAL(.F.),$);
                #23=IFCPROPERTYSINGLEVALUE('Unset',$,$,$);
                #24=IFCCOMPLEXPROPERTY('Group',$,'use',(#21,#24));
                """));
        assertThat(slab.properties())
                .containsExactly(
                        new Property("A", "Bearing", true, "IfcBoolean", 20),
                        new Property("A", "Status", "NEW", "IfcLabel", 21),
                        new Property("A", "Bearing", false, "IfcLogical", 22));
    }

    @Test
    void eachMeasureUsesItsOwnUnit() {
        IfcModel model = IfcModel.of(Snippet.ifc4(SLAB + """
                #2=IFCPROJECT('p',$,$,$,$,$,$,$,#3);
                #3=IFCUNITASSIGNMENT((#4,#7,#8,#10));
                #4=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#5);
                #5=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#6);
                #6=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #7=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);
                #8=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
                #9=IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.);
                #10=IFCDERIVEDUNIT((#11,#12),.PLANARFORCEUNIT.,$);
                #11=IFCDERIVEDUNITELEMENT(#9,1);
                #12=IFCDERIVEDUNITELEMENT(#6,-2);
                #13=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#14);
                #14=IFCPROPERTYSET('p',$,'A',$,(#20,#21,#22,#23,#24,#25));
                #20=IFCPROPERTYSINGLEVALUE('a',$,IFCPOSITIVELENGTHMEASURE(2.),$);
                #21=IFCPROPERTYSINGLEVALUE('b',$,IFCLENGTHMEASURE(25.),#6);
                #22=IFCPROPERTYSINGLEVALUE('c',$,IFCPRESSUREMEASURE(30.),$);
                #23=IFCPROPERTYSINGLEVALUE('d',$,IFCAREAMEASURE(5.),$);
                #24=IFCPROPERTYSINGLEVALUE('e',$,IFCPLANARFORCEMEASURE(0.0015),$);
                #25=IFCPROPERTYSINGLEVALUE('f',$,IFCFORCEMEASURE(1.),$);
                """));
        assertThat(slab(model).properties().stream()
                        .mapToDouble(property -> model.inSi(property).orElse(-1))
                        .toArray())
                .containsExactly(new double[] {0.6096, 0.025, 30e6, 5e-4, 1500, -1}, within(1e-9));
    }

    @Test
    void neverGuessesTheLengthUnit() {
        assertThatThrownBy(() -> IfcModel.of(Snippet.ifc4(Snippet.project().replace("(#9002,#9003)", "(#9003)"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 8: the project declares no length unit");
        assertThatThrownBy(() -> IfcModel.of(Snippet.ifc4(SLAB))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> IfcModel.of(Snippet.ifc4(Snippet.project().replace("$,.METRE.", ".MILI.,.METRE."))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unknown size");
    }

    @ParameterizedTest
    @CsvSource({
        "10, Concrete:0.0",
        "12, Concrete:0.0 Screed:0.0",
        "15, Screed:0.05 Concrete:0.2",
        "16, Screed:0.05 Concrete:0.2",
        "18, Concrete:0.0",
        "21, Concrete:0.0"
    })
    void readsEveryFormOfMaterial(int form, String expected) {
        String data = SLAB + """
                #2=IFCSLABTYPE('t');
                #3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);
                #10=IFCMATERIAL('Concrete',$,'concrete');
                #11=IFCMATERIAL('Screed',$,$);
                #12=IFCMATERIALLIST((#10,#11));
                #13=IFCMATERIALLAYER(#11,0.05,$);
                #14=IFCMATERIALLAYER(#10,0.2,$);
                #15=IFCMATERIALLAYERSET((#13,#14),$);
                #16=IFCMATERIALLAYERSETUSAGE(#15,.AXIS3.,.POSITIVE.,0.);
                #17=IFCMATERIALCONSTITUENT('Core',$,#10,$,$);
                #18=IFCMATERIALCONSTITUENTSET($,$,(#17));
                #19=IFCMATERIALPROFILE($,$,#10,$,$,$);
                #20=IFCMATERIALPROFILESET($,$,(#19),$);
                #21=IFCMATERIALPROFILESETUSAGE(#20,$,$);
                """;
        String associate = "#%s=IFCRELASSOCIATESMATERIAL('r',$,$,$,(#%s),#%s);";
        String onType = associate.formatted(4, 2, form);
        String overridingType = associate.formatted(4, 2, 11) + associate.formatted(5, 1, form);
        for (String association : List.of(onType, overridingType)) {
            assertThat(slab(model(data + association)).materials())
                    .extracting(layer -> layer.name() + ":" + layer.thicknessM())
                    .containsExactly(expected.split(" "));
        }
    }

    @Test
    void anUnreadablePropertyIsSkippedUnlessItIsAnInput() {
        String data = SLAB + """
                #2=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#3);
                #3=IFCPROPERTYSET('p',$,'Thermal',$,(#4,#5));
                #4=IFCPROPERTYSINGLEVALUE('U',$,IFCREAL(1.#INF),$);
                #5=IFCPROPERTYSINGLEVALUE('R',$,IFCREAL(2.),$);
                """;
        IfcModel model = model(data);
        assertThat(slab(model).properties()).extracting(Property::name).containsExactly("R");
        assertThat(model.warnings())
                .extracting(Text::toString)
                .containsExactly("Skipped: #4 (IfcPropertySingleValue, line 10) has a syntax error.");
        assertThatThrownBy(slab(model(data.replace("Thermal", "SlabCheck_Input")))::properties)
                .isInstanceOf(EntityException.class);
    }

    @Test
    void faultsStayVisible() {
        IfcModel model = model("""
                #1=IFCSLAB('slab',$,'S1',?);
                #2=IFCRELVOIDSELEMENT('it's',$,$,$,#1,#3);
                #3=IFCSLAP('x');
                """);
        assertThat(slab(model).ref().name()).isEqualTo("S1");
        assertThatThrownBy(slab(model)::predefinedType).hasMessageContaining("#1 (IfcSlab, line 7)");
        assertThatThrownBy(slab(model)::openings).hasMessageContaining("#2 (IfcRelVoidsElement, line 8)");
        assertThat(model.warnings().toString()).contains("#3 (IFCSLAP, line 9) is of a class that IFC does not define");
    }

    private static IfcModel model(String data) {
        return IfcModel.of(Snippet.ifc4(data + Snippet.project()));
    }

    private static Element slab(IfcModel model) {
        return model.elements("IfcSlab").get(0);
    }
}
