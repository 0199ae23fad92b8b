package org.slabcheck.remote.server;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.mail.util.ByteArrayDataSource;
import javax.servlet.DispatcherType;
import org.bimserver.BimServerConfig;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.database.DatabaseRestartRequiredException;
import org.bimserver.database.berkeley.DatabaseInitException;
import org.bimserver.mail.MailSystem;
import org.bimserver.models.store.ServerState;
import org.bimserver.resources.JarResourceFetcher;
import org.bimserver.shared.exceptions.PluginException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.FilterHolder;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/**
 * A real BIMserver in this process, with SlabCheck installed. It has no render engine and so makes no meshes. BIMserver
 * caches in static fields, so a process should use one home only.
 */
public final class LocalServer implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(LocalServer.class);
    private static final String DEFAULT_USER = "admin@slabcheck.localhost";
    private static final int PASSWORD_BYTES = 16;

    /** A service's token, which goes into URLs, grows by 16 characters with every revision of its project. */
    private static final int HEADER_BYTES = 1 << 20;

    /**
     * What to start.
     *
     * @param port 0 for any free port
     * @param user the first administrator of a new home
     * @param password theirs. If it is empty, one is generated
     * @param ifcPlugins the jar of {@code org.opensourcebim:ifcplugins}, which reads and writes IFC
     */
    public record Plan(
            Path home,
            InetAddress address,
            int port,
            Optional<String> user,
            Optional<String> password,
            Path ifcPlugins,
            Path service) {
        @Override
        public String toString() {
            return home.toString();
        }
    }

    private final Plan plan;
    private final Home home;
    private final GuardedServer server;
    private final ServerConnector connector;
    private Optional<Path> generatedLogin = Optional.empty();

    private LocalServer(Plan plan, Home home) {
        this.plan = plan;
        this.home = home;
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home.folder());
        config.setResourceFetcher(new JarResourceFetcher());
        config.setEnvironment(Environment.JAR);
        config.setClassPath(System.getProperty("java.class.path"));
        config.setPort(plan.port());
        config.setStartEmbeddedWebServer(true);
        server = new GuardedServer(config);

        EmbeddedWebServer web =
                new EmbeddedWebServer(server, home.folder().resolve("www").toString(), false);
        web.getContext()
                .addFilter(
                        new FilterHolder(new DownloadFilter(server)),
                        "/download/*",
                        EnumSet.of(DispatcherType.REQUEST));
        server.setEmbeddedWebServer(web);
        // BIMserver has no setting for this, and would listen on every interface.
        connector = (ServerConnector) web.getContext().getServer().getConnectors()[0];
        connector.setHost(plan.address().getHostAddress());
        connector
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration()
                .setRequestHeaderSize(HEADER_BYTES);
    }

    /** Starts the server, and sets it up if its home is new. From then on this process logs into that home. */
    public static LocalServer start(Plan plan) {
        plan.user().filter(user -> !MailSystem.isValidEmailAddress(user)).ifPresent(user -> {
            throw new InputException(TEXT.text("notEmail"));
        });
        try {
            return startIn(Home.open(plan.home()), plan);
        } catch (IOException e) {
            throw new InputException(TEXT.text("home.unusable", plan.home(), e.toString()));
        }
    }

    private static LocalServer startIn(Home home, Plan plan) throws IOException {
        ServerLog.sendTo(home.log());
        List<byte[]> missing = new ArrayList<>();
        for (byte[] jar : List.of(OfflineBundle.of(plan.ifcPlugins()), Files.readAllBytes(plan.service()))) {
            if (!home.replaceBundle(jar)) {
                missing.add(jar);
            }
        }
        LocalServer local = new LocalServer(plan, home);
        boolean started = false;
        try {
            local.boot();
            local.setUp();
            for (byte[] jar : missing) {
                DataHandler file = new DataHandler(new ByteArrayDataSource(jar, "application/java-archive"));
                local.server.getService(PluginInterface.class).installPluginBundleFromFile(file, true, true);
            }
            started = true;
            return local;
        } catch (DatabaseInitException
                | BimserverDatabaseException
                | PluginException
                | DatabaseRestartRequiredException
                | ServiceException e) {
            throw new InputException(TEXT.text("notStarted", String.valueOf(e.getMessage()), home.log()));
        } finally {
            if (!started) {
                local.close();
            }
        }
    }

    /** Where this machine reaches the server. */
    public URI url() {
        InetAddress address = plan.address().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : plan.address();
        String host = address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
        return URI.create("http://" + host + ":" + connector.getLocalPort());
    }

    /** The file that holds the administrator's login, if this start generated one. */
    public Optional<Path> generatedLogin() {
        return generatedLogin;
    }

    /** Starts again the checks that the last stop cut off, and returns their number. */
    public int resumeChecks() {
        return CutOffChecks.resume(server);
    }

    @Override
    public void close() throws IOException {
        // BIMserver closes its database first, under any request that is still coming in.
        server.getEmbeddedWebServer().shutdown();
        server.stop();
        home.close();
    }

    private void boot()
            throws DatabaseInitException, BimserverDatabaseException, PluginException, DatabaseRestartRequiredException,
                    ServiceException {
        try {
            // Jetty's own start only logs a port that is taken.
            connector.open();
        } catch (IOException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(TEXT.text(
                    "noPort", plan.address().getHostAddress(), plan.port(), String.valueOf(cause.getMessage())));
        }
        server.start();
        if (!connector.isRunning()) {
            throw new InputException(TEXT.text(
                    "notStarted", String.valueOf(server.getServerInfo().getErrorMessage()), home.log()));
        }
    }

    private void setUp() throws ServiceException, IOException {
        String address = url().toString();
        SettingsInterface settings = server.getService(SettingsInterface.class);
        if (server.getServerInfo().getServerState() == ServerState.NOT_SETUP) {
            String user = plan.user().orElse(DEFAULT_USER);
            String password = plan.password().orElseGet(LocalServer::newPassword);
            if (plan.password().isEmpty()) {
                generatedLogin = Optional.of(home.keepLogin(user, password));
            }

            server.getService(AdminInterface.class)
                    .setup(address, "SlabCheck", "", "", "Administrator", user, password);
        }
        if (server.getPluginManager().getAllRenderEnginePlugins(true).isEmpty()) {
            // With this on and no engine, every check-in fails.
            settings.setGenerateGeometryOnCheckin(false);
        }
        // Services call the server back at this address, and the port may be a new one.
        settings.setSiteAddress(address);
    }

    private static String newPassword() {
        byte[] bytes = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
