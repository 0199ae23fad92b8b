package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.result.ModelResult;

class ResultsJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode written(ModelResult result) throws IOException {
        return JSON.readTree(Results.outputs(result).render(Output.RESULTS));
    }

    @Test
    void aCheckedSlabHasEveryField() throws IOException {
        JsonNode json = written(Results.oneOfEach());
        assertThat(json.at("/slabs/1")).isEqualTo(JSON.readTree("""
                {"globalId": "1000000000000000000002", "entityId": 2, "ifcClass": "IfcSlab", "name": "Doubtful",
                 "storey": "Level 1", "status": "PROVISIONAL",
                 "reason": "The checks that ran hold. Not checked: punching.",
                 "utilisation": 0.4, "governingCheck": "shear.one-way", "system": "SOLID", "xAxisDeg": 30,
                 "geometry": {"planAreaM2": 23, "volumeM3": 4.6, "topM": 3, "bottomM": 2.8, "thicknessMm": 200},
                 "supports": [
                   {"globalId": "1000000000000000000901", "entityId": 901, "ifcClass": "IfcWall", "name": "W1",
                    "kind": "WALL"},
                   {"globalId": "1000000000000000000902", "entityId": 902, "ifcClass": "IfcColumn", "name": "C1",
                    "kind": "COLUMN"}],
                 "inputs": [{"name": "coverMm", "value": "25", "unit": "mm", "source": "SETTINGS",
                             "from": "a.yaml, line 3"}],
                 "effects": {"totalDesignLoadKn": 300.123, "totalReactionKn": 300.123, "maxSaggingKnmPerM": 41.5,
                             "maxHoggingKnmPerM": 12.25},
                 "checks": [{"id": "shear.one-way", "title": "Moment", "clause": "6.1", "demand": 20,
                             "resistance": 50, "unit": "kNm/m", "utilisation": 0.4, "at": [4, 1, 3],
                             "note": "d12@150.", "remedy": null, "working": []}],
                 "missingChecks": [{"id": "punching", "title": "punching"}],
                 "waiver": null, "countsAs": "PROVISIONAL", "topics": [%s],
                 "figures": [], "tables": [], "loads": [], "notes": []}""".formatted(json.at("/findings/2/topic"))));
    }

    @Test
    void whatIsUnknownIsNullInsideTheSameObjects() throws IOException {
        JsonNode json = written(Results.oneOfEach());
        assertThat(json.at("/slabs/3")).isEqualTo(JSON.readTree("""
                {"globalId": "1000000000000000000004", "entityId": 4, "ifcClass": "IfcSlab", "name": "Broken",
                 "storey": "Level 1", "status": "NOT_CHECKED", "reason": "No shape.",
                 "utilisation": null, "governingCheck": null, "system": null, "xAxisDeg": null,
                 "geometry": {"planAreaM2": null, "volumeM3": null, "topM": null, "bottomM": null, "thicknessMm": null},
                 "supports": [], "inputs": [], "checks": [], "missingChecks": [],
                 "effects": {"totalDesignLoadKn": null, "totalReactionKn": null, "maxSaggingKnmPerM": null,
                             "maxHoggingKnmPerM": null},
                 "waiver": null, "countsAs": "NOT_CHECKED", "topics": [%s],
                 "figures": [], "tables": [], "loads": [], "notes": []}""".formatted(json.at("/findings/1/topic"))));
    }

    @Test
    void detailsThatAreNoPictureAreThere() throws IOException {
        JsonNode slab = written(Results.model(Results.detailed(1))).at("/slabs/0");
        assertThat(slab.at("/checks/0/remedy").asText()).isEqualTo("Use d16@150.");
        assertThat(slab.at("/checks/0/working/0")).isEqualTo(JSON.readTree("""
                {"symbol": "M_Rd", "formula": "A_s*z^2", "withNumbers": "2*5^2", "value": 50, "unit": "kNm/m",
                 "clause": "6.1(2)"}"""));
        assertThat(slab.at("/loads/1")).isEqualTo(JSON.readTree("""
                {"kind": "LINE", "action": "PERMANENT", "category": "", "intensity": 5, "unit": "kN/m", "totalKn": 20,
                 "at": [5, 2]}"""));
        assertThat(slab.at("/figures/0/value").asDouble()).isEqualTo(12.5);
        assertThat(slab.at("/tables/0/rows")).hasToString("[[0,0],[2,60]]");
        assertThat(slab.at("/notes/0").asText()).isEqualTo("A note.");
    }

    @Test
    void theHeadDescribesTheRun() throws IOException {
        assertThat(written(Results.model())).isEqualTo(JSON.readTree("""
                {"formatVersion": 1,
                 "model": {"fileName": "a.ifc", "schema": "IFC4", "projectGlobalId": "0ye717FHioEPFX$LfA5Skr",
                           "projectName": "Project", "timestamp": "2025-03-04T05:06:07+07:00"},
                 "code": "en", "standards": "EN 1992-1-1",
                 "parameters": [{"name": "gammaC", "value": 1.5, "clause": "2.4.2.4"}],
                 "summary": {"PASS": 0, "PROVISIONAL": 0, "FAIL": 0, "NOT_CHECKED": 0, "OUT_OF_SCOPE": 0},
                 "warnings": ["Mind the gap."], "slabs": [], "language": "en", "changes": null, "findings": []}"""));
        assertThat(written(Results.oneOfEach()).get("summary")).allMatch(count -> count.asInt() == 1);
    }

    @ParameterizedTest
    @CsvSource({"50.000001, 1.001", "50, 1", "49.9999, 1", "61.72, 1.234"})
    void onlyAFailureIsAboveOne(double demand, double utilisation) throws IOException {
        JsonNode slab =
                written(Results.model(Results.withDemand(1, "S", demand))).at("/slabs/0");
        assertThat(slab.get("utilisation").asDouble()).isEqualTo(utilisation);
        assertThat(slab.at("/checks/0/utilisation").asDouble()).isEqualTo(utilisation);
    }

    @Test
    void anyNameComesBackAsItWas() throws IOException {
        JsonNode json = written(Results.model(Results.unreadable(1, Results.AWKWARD_NAME)));
        assertThat(json.at("/slabs/0/name").asText()).isEqualTo(Results.AWKWARD_NAME);
    }
}
