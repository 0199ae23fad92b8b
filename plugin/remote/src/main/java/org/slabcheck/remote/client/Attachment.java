package org.slabcheck.remote.client;

import java.util.Map;
import java.util.Optional;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Options;
import org.slabcheck.revision.Retry;

/** The installed service as one project has it: attached or not, and with which options. */
public final class Attachment {
    private static final Catalog TEXT = Catalog.of(Attachment.class);

    private final ServiceInterface service;
    private final PluginInterface plugins;
    private final Installation installation;
    private final SProject project;

    public Attachment(ServerClient client, SProject project) {
        this.service = client.api().getServiceInterface();
        this.plugins = client.api().getPluginInterface();
        this.installation = new Installation(client);
        this.project = project;
    }

    /** Empty if the service is not attached. */
    public Optional<Options> options() {
        return Requests.ask(TEXT.text("readOptions", project.getName()), () -> {
            Optional<SService> attached = attached();
            return attached.isEmpty() ? Optional.empty() : Optional.of(options(attached.get()));
        });
    }

    /**
     * The attachment, and the options that it has.
     *
     * @param soid BIMserver's number for it
     */
    public record State(long soid, Options options) {}

    /** Attaches the service if need be, and changes the given options. The others stay as they are. */
    public State attach(Map<Options.Option, String> changes) {
        return Requests.ask(
                TEXT.text("attach", project.getName()),
                () -> Retry.onConflict(() -> {
                    Optional<SService> attached = attached();
                    Options before = attached.isEmpty() ? Options.defaults() : options(attached.get());
                    Options after = before.with(changes);
                    if (attached.isPresent() && after.isSameAs(before)) {
                        return new State(attached.get().getOid(), after);
                    }
                    if (attached.isPresent() && hasItsOwnConfiguration(attached.get())) {
                        plugins.setPluginSettings(attached.get().getInternalServiceId(), after.stored());
                        return new State(attached.get().getOid(), after);
                    }
                    return new State(attachAnew(after, attached).getOid(), after);
                }));
    }

    /** After an upgrade. BIMserver 1.5.186 fails to delete the configurations, so there this finds all in order. */
    void restore(Options options) {
        Requests.tell(TEXT.text("attach", project.getName()), () -> {
            Optional<SService> attached = attached();
            if (attached.isEmpty() || !stillHas(attached.get(), options)) {
                attachAnew(options, attached);
            }
        });
    }

    private boolean stillHas(SService attached, Options options) {
        try {
            return options(attached).isSameAs(options);
        } catch (ServiceException deleted) {
            return false;
        }
    }

    private Optional<SService> attached() throws ServiceException {
        for (long soid : service.getProjectByPoid(project.getOid()).getServices()) {
            SService candidate = service.getService(soid);
            if (Names.SERVICE.equals(candidate.getName())) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private Options options(SService attached) throws ServiceException {
        return Options.of(plugins.getPluginSettings(attached.getInternalServiceId()));
    }

    /** A user's first configuration may serve other projects too, whose settings must not change with these. */
    private static boolean hasItsOwnConfiguration(SService attached) {
        return !Long.toString(attached.getInternalServiceId()).equals(attached.getServiceIdentifier());
    }

    private SService attachAnew(Options options, Optional<SService> replaced) throws ServiceException {
        SInternalServicePluginConfiguration first = installation.firstConfiguration();
        SInternalServicePluginConfiguration own = new SInternalServicePluginConfiguration();
        own.setName(TEXT.text("configuration", project.getName()).toString());
        own.setDescription(first.getDescription());
        own.setPluginDescriptorId(first.getPluginDescriptorId());
        own.setEnabled(true);
        long ownOid = plugins.addInternalService(own);
        plugins.setPluginSettings(ownOid, options.stored());
        if (replaced.isPresent()) {
            service.deleteService(replaced.get().getOid());
        }
        service.addLocalServiceToProject(project.getOid(), describe(first), ownOid);
        return attached().orElseThrow();
    }

    private SService describe(SInternalServicePluginConfiguration first) {
        SService description = new SService();
        description.setName(Names.SERVICE);
        description.setServiceName(Names.SERVICE);
        description.setProviderName(Names.SERVICE);
        description.setDescription(first.getDescription());
        // After a restart BIMserver has a handler only for each user's first configuration. Any handler is given
        // the settings of the configuration that is attached.
        description.setServiceIdentifier(Long.toString(first.getOid()));
        description.setNotificationProtocol(SAccessMethod.INTERNAL);
        description.setTrigger(STrigger.NEW_REVISION);
        description.setReadRevision(true);
        description.setWriteRevisionId(project.getOid());
        return description;
    }
}
