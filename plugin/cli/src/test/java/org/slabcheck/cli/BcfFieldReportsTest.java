package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector3D;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;

/** What users of other tools have reported of BCF files that do not open or show nothing. */
class BcfFieldReportsTest {
    @TempDir
    static Path folder;

    private static Path settings;
    private static JsonNode failing;
    private static final Map<String, Bcf> BY_VERSION = new HashMap<>();

    /** A slab that fails and one that is not checked, far from the origin and turned. */
    private static IfcBuilder farModel() {
        return Models.withFloatingSlab().siteRotation(33).siteOffset(41266, 308208, 125);
    }

    private static Bcf check(IfcBuilder model, String version) throws IOException {
        Run.slabcheck(
                "check",
                model.write(folder.resolve("m.ifc")),
                "--settings",
                settings,
                "--out",
                folder,
                "--bcf",
                version);
        return Bcf.read(folder.resolve("m.bcf"));
    }

    @BeforeAll
    static void checkInBothVersions() throws IOException {
        settings = Files.writeString(folder.resolve("s.yaml"), Models.settings("d8@250"));
        for (String version : List.of("2.1", "3.0")) {
            BY_VERSION.put(version, check(farModel(), version));
        }
        failing = Run.json(folder.resolve("m.results.json")).at("/slabs/0");
        assertThat(failing.get("status").asText()).isEqualTo("FAIL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void everyViewpointHasASnapshotThatDecodesAndEveryNamedFileIsThere(String version) throws IOException {
        Bcf bcf = BY_VERSION.get(version);
        assertThat(bcf.topics()).hasSize(2);
        for (String topic : bcf.topics()) {
            List<String> snapshots = bcf.markup(topic, "//Snapshot");
            assertThat(bcf.markup(topic, "//Viewpoint[text()]"))
                    .hasSameSizeAs(snapshots)
                    .allMatch(name -> bcf.entries().containsKey(topic + "/" + name));
            for (String name : snapshots) {
                assertThat(ImageIO.read(new ByteArrayInputStream(bcf.entries().get(topic + "/" + name)))
                                .getWidth())
                        .isBetween(200, 1500);
            }
        }
    }

    @Test
    void theDefaultIsVersion21InAFileEndingBcfAndBcfzipIsHonoured(@TempDir Path out) throws IOException {
        Path model = Models.oneSpan().write(out.resolve("d.ifc"));
        Run.slabcheck("check", model, "--out", out);
        Run.slabcheck("check", model, "--out", out, "--bcf-file", out.resolve("issues.bcfzip"));
        for (String name : List.of("d.bcf", "issues.bcfzip")) {
            assertThat(Bcf.select(Bcf.read(out.resolve(name)).entries().get("bcf.version"), "//@VersionId"))
                    .containsExactly("2.1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void theFirstViewpointHasTheUsualNamesAndACommentRefersToIt(String version) {
        Bcf bcf = BY_VERSION.get(version);
        for (String topic : bcf.topics()) {
            assertThat(bcf.markup(topic, "(//*[Snapshot])[1]/*")).containsExactly("viewpoint.bcfv", "snapshot.png");
            assertThat(bcf.markup(topic, "//Comment/Viewpoint/@Guid"))
                    .containsAll(bcf.viewpoint(topic, "/*/@Guid"))
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void everyXmlEntryPassesTheOfficialSchema(String version) {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank(), "shared.dir is not set");
        Map<String, String> schemas = Map.of(
                "bcf.version",
                "version.xsd",
                "extensions.xml",
                "extensions.xsd",
                "markup.bcf",
                "markup.xsd",
                "viewpoint.bcfv",
                "visinfo.xsd");
        BY_VERSION.get(version).entries().forEach((name, content) -> {
            if (!name.endsWith("/") && !name.endsWith(".png")) {
                Path xsd = Path.of(shared, "formats/bcf-xsd", version, schemas.get(name.replaceAll(".*/", "")));
                assertThatCode(() -> SchemaFactory.newDefaultInstance()
                                .newSchema(xsd.toFile())
                                .newValidator()
                                .validate(new StreamSource(new ByteArrayInputStream(content))))
                        .as(name)
                        .doesNotThrowAnyException();
            }
        });
    }

    @Test
    void version30ListsEveryWordThatItsTopicsUse() {
        Bcf bcf = BY_VERSION.get("3.0");
        List<String> listed = Bcf.select(bcf.entries().get("extensions.xml"), "/*/*/*");
        for (String topic : bcf.topics()) {
            assertThat(bcf.markup(
                            topic,
                            "//@TopicType | //@TopicStatus | //Priority | //Label | //CreationAuthor | //Author"))
                    .hasSizeGreaterThan(6)
                    .isSubsetOf(listed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void theSlabIsSelectedAndAllIsHiddenButItAndItsSupports(String version) {
        Bcf bcf = BY_VERSION.get(version);
        String topic = bcf.topics().get(0);
        String globalId = failing.get("globalId").asText();
        assertThat(bcf.viewpoint(topic, "//Selection//@IfcGuid")).containsExactly(globalId);
        assertThat(farModel().text()).contains("IFCSLAB('" + globalId + "'");
        assertThat(bcf.viewpoint(topic, "//@DefaultVisibility")).containsExactly("false");
        assertThat(bcf.viewpoint(topic, "//Exceptions//@IfcGuid"))
                .hasSize(3)
                .containsExactlyInAnyOrderElementsOf(failing.findValuesAsText("globalId"));
    }

    @Test
    void theTopicsAreTheSameInAnotherVersionAndAnotherExport() throws IOException {
        assertThat(BY_VERSION.get("2.1").topics())
                .isEqualTo(BY_VERSION.get("3.0").topics())
                .isEqualTo(check(Models.withFloatingSlab().schema(org.slabcheck.testmodels.Schema.IFC2X3), "2.1")
                        .topics());
    }

    @Test
    void theCameraIsTheSameInMillimetresMetresAndFeet() throws IOException {
        Vector3D eye = vector(BY_VERSION.get("2.1"), "CameraViewPoint");
        for (LengthUnit unit : LengthUnit.values()) {
            assertThat(vector(check(farModel().unit(unit), "2.1"), "CameraViewPoint")
                            .subtract(eye)
                            .length())
                    .as("%s", unit)
                    .isLessThan(0.001);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "3.0"})
    void theCameraAimsAtTheSpotAndSeesTheFarSlabUnderEitherReadingOfItsAngle(String version) {
        Bcf bcf = BY_VERSION.get(version);
        Vector3D eye = vector(bcf, "CameraViewPoint");
        Vector3D ahead = vector(bcf, "CameraDirection");
        Vector3D up = vector(bcf, "CameraUpVector");
        JsonNode at = failing.get("checks")
                .valueStream()
                .filter(check -> check.get("id").equals(failing.get("governingCheck")))
                .findFirst()
                .orElseThrow()
                .get("at");
        Vector3D toSpot = new Vector3D(
                        at.get(0).asDouble(), at.get(1).asDouble(), at.get(2).asDouble())
                .subtract(eye);
        assertThat(toSpot.normalize().dot(ahead)).isCloseTo(1, within(1e-5));

        double halfAngle = Math.toRadians(Double.parseDouble(
                        bcf.viewpoint(bcf.topics().get(0), "//FieldOfView").get(0))
                / 2);
        AffineTransformation site =
                AffineTransformation.rotationInstance(Math.toRadians(33)).translate(41266, 308208);
        for (Coordinate corner : site.transform(Plan.rectangle(0, 0, 4.2, 3)).getCoordinates()) {
            Vector3D ray = new Vector3D(corner.x, corner.y, 128).subtract(eye);
            double edge = ray.dot(ahead) * Math.tan(halfAngle);
            double aside = Math.sqrt(ray.dot(ray) - Math.pow(ray.dot(ahead), 2) - Math.pow(ray.dot(up), 2));
            // An angle taken across a 16:9 window shows less than one taken up it, both ways.
            assertThat(aside).isLessThan(edge);
            assertThat(Math.abs(ray.dot(up))).isLessThan(edge * 9 / 16);
        }
    }

    private static Vector3D vector(Bcf bcf, String name) {
        List<Double> xyz = bcf.viewpoint(bcf.topics().get(0), "//" + name + "/*").stream()
                .map(Double::valueOf)
                .toList();
        return new Vector3D(xyz.get(0), xyz.get(1), xyz.get(2));
    }
}
