package org.slabcheck.remote;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javax.activation.DataHandler;
import javax.mail.util.ByteArrayDataSource;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.database.DatabaseRestartRequiredException;
import org.bimserver.database.berkeley.DatabaseInitException;
import org.bimserver.models.store.ServerState;
import org.bimserver.plugins.LocalMavenPluginBundle;
import org.bimserver.resources.JarResourceFetcher;
import org.bimserver.shared.exceptions.PluginException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.eclipse.jetty.server.ServerConnector;
import org.slabcheck.core.text.Catalog;

/**
 * A real BIMserver in this process, on loopback. It has no render engine and so makes no meshes. BIMserver caches in
 * static fields, so a process should use one home only.
 */
public final class LocalServer implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(LocalServer.class);
    private static final String LOOPBACK = "127.0.0.1";

    private final BimServer server;
    private final ServerConnector connector;

    private LocalServer(Path home, int port) {
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home);
        config.setResourceFetcher(new JarResourceFetcher());
        config.setEnvironment(Environment.JAR);
        config.setClassPath(System.getProperty("java.class.path"));
        config.setPort(port);
        config.setStartEmbeddedWebServer(true);
        server = new BimServer(config);

        EmbeddedWebServer web =
                new EmbeddedWebServer(server, home.resolve("www").toString(), false);
        web.setResourceBase(home.resolve("www").toString());
        server.setEmbeddedWebServer(web);
        // BIMserver has no setting for this, and would listen on every interface.
        connector = (ServerConnector) web.getContext().getServer().getConnectors()[0];
        connector.setHost(LOOPBACK);
    }

    /**
     * Starts the server, and sets it up if its home is new. From then on this process logs to {@code
     * logs/bimserver.log} in that home.
     *
     * @param port 0 for any free port
     * @param administrator the first user of a new home
     * @param ifcPlugins the jar of {@code org.opensourcebim:ifcplugins}, which reads and writes IFC
     */
    public static LocalServer start(Path home, int port, Credentials administrator, Path ifcPlugins) {
        Path folder = home.toAbsolutePath();
        Requests.tell(TEXT.text("home", folder), () -> prepare(folder));
        LocalServer local = new LocalServer(folder, port);
        try {
            local.boot();
            Requests.tell(TEXT.text("setUp"), () -> local.setUp(administrator));
            Requests.tell(TEXT.text("install", ifcPlugins), () -> local.installOnce(OfflineBundle.of(ifcPlugins)));
            return local;
        } catch (RuntimeException e) {
            local.close();
            throw e;
        }
    }

    public URI url() {
        return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort());
    }

    /** Installs a bundle for all users, unless the server has this version of it. */
    public void install(Path bundle) {
        Requests.tell(TEXT.text("install", bundle), () -> installOnce(Files.readAllBytes(bundle)));
    }

    @Override
    public void close() {
        // BIMserver closes its database first, under any request that is still coming in.
        server.getEmbeddedWebServer().shutdown();
        server.stop();
    }

    private static void prepare(Path home) throws IOException {
        boolean isNew = !Files.exists(home);
        Files.createDirectories(home.resolve("www"));
        if (isNew && home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // The database holds the key that signs tokens.
            Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        }
        ServerLog.sendTo(home.resolve("logs").resolve("bimserver.log"));
    }

    private void boot() {
        try {
            // Jetty's own start only logs a port that is taken.
            connector.open();
            server.start();
        } catch (IOException
                | DatabaseInitException
                | BimserverDatabaseException
                | PluginException
                | DatabaseRestartRequiredException
                | ServiceException e) {
            throw new RemoteException(TEXT.text("notStarted", String.valueOf(e.getMessage())), e);
        }
        if (!connector.isRunning()) {
            throw new RemoteException(TEXT.text(
                    "notStarted", String.valueOf(server.getServerInfo().getErrorMessage())));
        }
    }

    private void setUp(Credentials administrator) throws ServiceException {
        String address = url().toString();
        SettingsInterface settings = server.getService(SettingsInterface.class);
        if (server.getServerInfo().getServerState() == ServerState.NOT_SETUP) {
            server.getService(AdminInterface.class)
                    .setup(
                            address,
                            "SlabCheck",
                            "",
                            "",
                            "Administrator",
                            administrator.user(),
                            administrator.password());
            settings.setGenerateGeometryOnCheckin(false);
        }
        // Services call the server back at this address, and the port may be a new one.
        settings.setSiteAddress(address);
    }

    private void installOnce(byte[] jar) throws ServiceException {
        String name =
                new LocalMavenPluginBundle(jar).getPluginVersionIdentifier().getFileName();
        if (!Files.exists(server.getHomeDir().resolve("plugins").resolve(name))) {
            DataHandler file = new DataHandler(new ByteArrayDataSource(jar, "application/java-archive"));
            server.getService(PluginInterface.class).installPluginBundleFromFile(file, true, true);
        }
    }
}
