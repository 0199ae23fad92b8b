package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.result.ModelResult;

class ResultsJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode written(ModelResult result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultsJson.write(result, out);
        return JSON.readTree(out.toByteArray());
    }

    @Test
    void aCheckedSlabHasEveryField() throws IOException {
        assertThat(written(Results.oneOfEach()).at("/slabs/1")).isEqualTo(JSON.readTree("""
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
                             "note": "d12@150."}],
                 "missingChecks": [{"id": "punching", "title": "punching"}]}"""));
    }

    @Test
    void whatIsUnknownIsNullInsideTheSameObjects() throws IOException {
        assertThat(written(Results.oneOfEach()).at("/slabs/3")).isEqualTo(JSON.readTree("""
                {"globalId": "1000000000000000000004", "entityId": 4, "ifcClass": "IfcSlab", "name": "Broken",
                 "storey": "Level 1", "status": "NOT_CHECKED", "reason": "No shape.",
                 "utilisation": null, "governingCheck": null, "system": null, "xAxisDeg": null,
                 "geometry": {"planAreaM2": null, "volumeM3": null, "topM": null, "bottomM": null, "thicknessMm": null},
                 "supports": [], "inputs": [], "checks": [], "missingChecks": [],
                 "effects": {"totalDesignLoadKn": null, "totalReactionKn": null, "maxSaggingKnmPerM": null,
                             "maxHoggingKnmPerM": null}}"""));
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
                 "warnings": ["Mind the gap."], "slabs": []}"""));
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
