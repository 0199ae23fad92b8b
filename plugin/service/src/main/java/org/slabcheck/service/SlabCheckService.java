package org.slabcheck.service;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.bimserver.models.store.Trigger;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.services.ServicePlugin;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.text.Catalog;

/** The plugin. One object serves all users and projects at once, so each revision gets a {@link Run} of its own. */
public final class SlabCheckService extends ServicePlugin {
    private static final Catalog TEXT = Catalog.of(SlabCheckService.class);

    /** Stored in users' configurations, as is this class's name. */
    private static final String SETTINGS_OPTION = "settings";

    /** Runs write one at a time: BIMserver lets two writers take the same revision number or schema name. */
    private final Lock writing = new ReentrantLock(true);

    public SlabCheckService() {}

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        PrimitiveDefinition string = StoreFactory.eINSTANCE.createPrimitiveDefinition();
        string.setType(PrimitiveEnum.STRING);
        StringType empty = StoreFactory.eINSTANCE.createStringType();
        empty.setValue("");

        ParameterDefinition settings = StoreFactory.eINSTANCE.createParameterDefinition();
        settings.setIdentifier(SETTINGS_OPTION);
        settings.setName(TEXT.text("option.settings").toString());
        settings.setDescription(TEXT.text("option.settings.help").toString());
        settings.setType(string);
        settings.setDefaultValue(empty);

        ObjectDefinition options = StoreFactory.eINSTANCE.createObjectDefinition();
        options.getParameters().add(settings);
        return options;
    }

    @Override
    public void register(long uoid, SInternalServicePluginConfiguration configuration, PluginConfiguration unused) {
        ServiceDescriptor descriptor = StoreFactory.eINSTANCE.createServiceDescriptor();
        descriptor.setProviderName("SlabCheck");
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
                        new Run(client, roid, soid, writing).perform(settingsText(options)));
    }

    /** BIMserver calls this only just before {@link #register}, which replaces the handler without a gap. */
    @Override
    public void unregister(SInternalServicePluginConfiguration configuration) {}

    private static String settingsText(@Nullable SObjectType options) {
        Object text = options == null ? null : new PluginConfiguration(options).get(SETTINGS_OPTION);
        return text == null ? "" : text.toString();
    }
}
