package org.slabcheck.remote;

/**
 * A project on a server.
 *
 * @param poid BIMserver's number for it
 */
public record Project(long poid, String name, Schema schema) {
    /** The schemas that BIMserver can store. */
    public enum Schema {
        IFC2X3("ifc2x3tc1", "Ifc2x3tc1"),
        IFC4("ifc4", "Ifc4");

        private final String serverName;
        private final String classPrefix;

        Schema(String serverName, String classPrefix) {
            this.serverName = serverName;
            this.classPrefix = classPrefix;
        }

        String serverName() {
            return serverName;
        }

        String serializerClass() {
            return "org.bimserver.ifc.step.serializer." + classPrefix + "StepStreamingSerializerPlugin";
        }
    }
}
