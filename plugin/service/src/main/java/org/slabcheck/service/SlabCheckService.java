package org.slabcheck.service;

import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.Trigger;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.services.ServicePlugin;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.Options;

/** The plugin. One object serves all users and projects at once, so each revision gets a {@link Run} of its own. */
public final class SlabCheckService extends ServicePlugin {
    private final Turns turns = new Turns();

    /** BIMserver stores this class's name, and makes it by reflection. */
    public SlabCheckService() {}

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        return OptionsForm.definition();
    }

    @Override
    public void register(long uoid, SInternalServicePluginConfiguration configuration, PluginConfiguration unused) {
        ServiceDescriptor descriptor = StoreFactory.eINSTANCE.createServiceDescriptor();
        descriptor.setProviderName(Names.SERVICE);
        descriptor.setIdentifier(Long.toString(configuration.getOid()));
        descriptor.setName(configuration.getName());
        descriptor.setDescription(configuration.getDescription());
        descriptor.setNotificationProtocol(AccessMethod.INTERNAL);
        descriptor.setTrigger(Trigger.NEW_REVISION);
        descriptor.setReadRevision(true);
        descriptor.setWriteRevision(true);
        registerNewRevisionHandler(
                uoid,
                descriptor,
                (client, poid, roid, userToken, soid, options) ->
                        new Run(client, poid, roid, soid, Options.of(options), turns).perform());
    }

    /** BIMserver calls this only just before {@link #register}, which replaces the handler without a gap. */
    @Override
    public void unregister(SInternalServicePluginConfiguration configuration) {}
}
