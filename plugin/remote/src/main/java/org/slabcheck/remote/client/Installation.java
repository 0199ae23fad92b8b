package org.slabcheck.remote.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.mail.util.ByteArrayDataSource;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginBundleVersion;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.revision.Options;

/** The plugin on one server. */
public final class Installation {
    private static final Catalog TEXT = Catalog.of(Installation.class);
    private static final String SERVICE_CLASS = "org.slabcheck.service.SlabCheckService";

    private final ServerClient client;
    private final PluginInterface plugins;

    public Installation(ServerClient client) {
        this.client = client;
        this.plugins = client.api().getPluginInterface();
    }

    public boolean exists() {
        return Requests.ask(TEXT.text("findPlugin"), this::descriptor).isPresent();
    }

    /** Throws unless the server has a version that stores all that this client fetches. */
    public void requireCurrent() {
        Requests.tell(TEXT.text("findPlugin"), () -> {
            if (descriptor().isEmpty()) {
                throw new InputException(TEXT.text("notInstalled"));
            }
            long descriptor = firstConfiguration().getPluginDescriptorId();
            if (plugins.getPluginObjectDefinition(descriptor).getParameters().stream()
                    .noneMatch(option -> Options.Option.WRITE_BACK.key().equals(option.getIdentifier()))) {
                throw new InputException(TEXT.text("outdated"));
            }
        });
    }

    /** For all present and future users. */
    public void install(byte[] jar) {
        Requests.tell(TEXT.text("install"), () -> {
            requireAdministrator();
            DataHandler file = new DataHandler(new ByteArrayDataSource(jar, "application/java-archive"));
            plugins.installPluginBundleFromFile(file, true, true);
        });
    }

    /** The options of every project that has the service. */
    public Map<SProject, Options> attachments() {
        Map<SProject, Options> found = new LinkedHashMap<>();
        Requests.tell(TEXT.text("install"), () -> {
            requireAdministrator();
            for (SProject project : client.api().getServiceInterface().getAllProjects(false, false)) {
                new Attachment(client, project).options().ifPresent(options -> found.put(project, options));
            }
        });
        return found;
    }

    /** BIMserver takes another jar only after an uninstall, which is meant to delete every configuration. */
    public void upgrade(byte[] jar, Map<SProject, Options> attachments) {
        Requests.tell(TEXT.text("install"), () -> {
            requireAdministrator();
            SPluginBundleVersion old =
                    plugins.getInstalledPluginBundle(descriptor().orElseThrow().getPluginBundleVersionId());
            plugins.uninstallPluginBundle(old.getRepository(), old.getGroupId(), old.getArtifactId(), old.getVersion());
        });
        install(jar);
        attachments.forEach((project, options) -> new Attachment(client, project).restore(options));
    }

    /**
     * The one that BIMserver made for this user when the plugin was first installed. After an upgrade it may still name
     * the descriptor of the version before.
     */
    SInternalServicePluginConfiguration firstConfiguration() throws ServiceException {
        List<SInternalServicePluginConfiguration> all = new ArrayList<>(plugins.getAllInternalServices(true));
        all.sort(Comparator.comparingLong(SInternalServicePluginConfiguration::getOid));
        for (SInternalServicePluginConfiguration configuration : all) {
            long descriptor = configuration.getPluginDescriptorId();
            if (descriptor > 0
                    && SERVICE_CLASS.equals(
                            plugins.getPluginDescriptor(descriptor).getPluginClassName())) {
                return configuration;
            }
        }
        throw new InputException(TEXT.text("notInstalled"));
    }

    private Optional<SPluginDescriptor> descriptor() throws ServiceException {
        return plugins.getAllServicePluginDescriptors().stream()
                .filter(plugin -> SERVICE_CLASS.equals(plugin.getPluginClassName()))
                .findFirst();
    }

    private void requireAdministrator() throws ServiceException {
        if (client.api().getAuthInterface().getLoggedInUser().getUserType() != SUserType.ADMIN) {
            throw new InputException(TEXT.text("notAdministrator"));
        }
    }
}
