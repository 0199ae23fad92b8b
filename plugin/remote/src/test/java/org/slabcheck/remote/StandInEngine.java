package org.slabcheck.remote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.PluginContext;
import org.bimserver.plugins.renderengine.Metrics;
import org.bimserver.plugins.renderengine.RenderEngine;
import org.bimserver.plugins.renderengine.RenderEngineFilter;
import org.bimserver.plugins.renderengine.RenderEngineGeometry;
import org.bimserver.plugins.renderengine.RenderEngineInstance;
import org.bimserver.plugins.renderengine.RenderEngineModel;
import org.bimserver.plugins.renderengine.RenderEnginePlugin;
import org.bimserver.plugins.renderengine.RenderEngineSettings;
import org.bimserver.plugins.renderengine.VersionInfo;

/** Takes the place of IfcOpenShell, which needs a native program. It gives every product the box of the first slab of {@link Models}, in millimetres, with the turn and the shift in its matrix. */
public final class StandInEngine implements RenderEnginePlugin {
    static final String NAME = "Stand-in";

    static byte[] bundle() throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(jar)) {
            for (Class<?> type : List.of(StandInEngine.class, Triangles.class)) {
                String file = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new ZipEntry(file));
                try (InputStream in = type.getClassLoader().getResourceAsStream(file)) {
                    in.transferTo(out);
                }
            }
            out.putNextEntry(new ZipEntry("plugin/plugin.xml"));
            out.write("""
                    <PluginDescriptor><JavaPlugin>
                      <interfaceClass>%s</interfaceClass><implementationClass>%s</implementationClass>
                      <name>%s</name><description>One box each</description>
                    </JavaPlugin></PluginDescriptor>""".formatted(RenderEnginePlugin.class.getName(), StandInEngine.class.getName(), NAME)
                    .getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("META-INF/maven/test/engine/pom.xml"));
            out.write("""
                    <project><groupId>test</groupId><artifactId>engine</artifactId><version>1</version>
                      <name>Engine</name><organization><name>Test</name></organization></project>""".getBytes(StandardCharsets.UTF_8));
        }
        return jar.toByteArray();
    }

    @Override
    public void init(PluginContext context, PluginConfiguration settings) {}

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        return null;
    }

    @Override
    public ObjectDefinition getSystemSettingsDefinition() {
        return null;
    }

    @Override
    public RenderEngine createRenderEngine(PluginConfiguration configuration, String schema) {
        return new Triangles();
    }

    @Override
    public VersionInfo getVersionInfo() {
        return new VersionInfo("1", "1", new GregorianCalendar(2026, 0, 1), "test");
    }

    private static final class Triangles implements RenderEngine, RenderEngineModel, RenderEngineInstance {
        @Override
        public RenderEngineGeometry generateGeometry() {
            int[] corners = {
                0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7,
                5
            };
            ByteBuffer indices = buffer(corners.length * Integer.BYTES);
            indices.asIntBuffer().put(corners);
            ByteBuffer vertices = buffer(24 * Double.BYTES);
            DoubleBuffer points = vertices.asDoubleBuffer();
            ByteBuffer normals = buffer(24 * Float.BYTES);
            for (int i = 0; i < 8; i++) {
                points.put(4000 * (i % 2)).put(4200 * (i / 2 % 2)).put(200 * (i / 4));
                normals.putFloat((3 * i + 2) * Float.BYTES, 1);
            }
            return new RenderEngineGeometry(indices, vertices, normals, buffer(0), buffer(0));
        }

        private static ByteBuffer buffer(int bytes) {
            return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public double[] getTransformationMatrix() {
            return new double[] {0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 4200, 0, 2800, 1};
        }

        @Override
        public RenderEngineModel openModel(InputStream in, long size) {
            return this;
        }

        @Override
        public RenderEngineModel openModel(InputStream in) {
            return this;
        }

        @Override
        public RenderEngineInstance getInstanceFromExpressId(long id) {
            return this;
        }

        @Override
        public Collection<RenderEngineInstance> listInstances() {
            return List.of();
        }

        @Override
        public ObjectNode getAdditionalData() {
            return null;
        }

        @Override
        public Metrics getMetrics() {
            return null;
        }

        @Override
        public boolean isCalculateQuantities() {
            return false;
        }

        @Override
        public boolean isApplyLayerSets() {
            return false;
        }

        @Override
        public void init() {}

        @Override
        public void setFormat(int format, int mask) {}

        @Override
        public void setSettings(RenderEngineSettings settings) {}

        @Override
        public void setFilter(RenderEngineFilter filter) {}

        @Override
        public void generateGeneralGeometry() {}

        @Override
        public void close() {}
    }
}
