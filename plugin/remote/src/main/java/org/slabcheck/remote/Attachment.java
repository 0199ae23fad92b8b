package org.slabcheck.remote;

import java.util.Comparator;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.slabcheck.core.text.Catalog;

/** Attaches the installed service to a project, with a plugin configuration that only this project uses. */
final class Attachment {
    private static final Catalog TEXT = Catalog.of(Attachment.class);
    private static final String SERVICE_CLASS = "org.slabcheck.service.SlabCheckService";
    private static final String SERVICE_NAME = "SlabCheck";
    private static final String SETTINGS_OPTION = "settings";

    private Attachment() {}

    /** Attaching again only replaces the settings. */
    static void attach(BimServerClient client, Project project, String settings) throws ServiceException {
        PluginInterface plugins = client.getPluginInterface();
        for (long soid :
                client.getServiceInterface().getProjectByPoid(project.poid()).getServices()) {
            SService service = client.getServiceInterface().getService(soid);
            if (SERVICE_NAME.equals(service.getName())) {
                plugins.setPluginSettings(service.getInternalServiceId(), options(settings));
                return;
            }
        }
        SInternalServicePluginConfiguration first = firstConfiguration(plugins);
        SInternalServicePluginConfiguration own = new SInternalServicePluginConfiguration();
        own.setName(TEXT.text("configuration", project.name()).toString());
        own.setDescription(first.getDescription());
        own.setPluginDescriptorId(first.getPluginDescriptorId());
        own.setEnabled(true);
        long ownOid = plugins.addInternalService(own);
        plugins.setPluginSettings(ownOid, options(settings));
        client.getServiceInterface().addLocalServiceToProject(project.poid(), service(project, first), ownOid);
    }

    private static SInternalServicePluginConfiguration firstConfiguration(PluginInterface plugins)
            throws ServiceException {
        long descriptor = plugins.getAllServicePluginDescriptors().stream()
                .filter(plugin -> SERVICE_CLASS.equals(plugin.getPluginClassName()))
                .findFirst()
                .map(SPluginDescriptor::getOid)
                .orElseThrow(() -> new RemoteException(TEXT.text("notInstalled")));
        return plugins.getAllInternalServices(true).stream()
                .filter(configuration -> configuration.getPluginDescriptorId() == descriptor)
                .min(Comparator.comparingLong(SInternalServicePluginConfiguration::getOid))
                .orElseThrow(() -> new RemoteException(TEXT.text("notInstalled")));
    }

    private static SService service(Project project, SInternalServicePluginConfiguration first) {
        SService service = new SService();
        service.setName(SERVICE_NAME);
        service.setServiceName(SERVICE_NAME);
        service.setProviderName(SERVICE_NAME);
        service.setDescription(first.getDescription());
        // After a restart BIMserver has a handler only for each user's first configuration. Any handler is given
        // the settings of the configuration that is attached.
        service.setServiceIdentifier(Long.toString(first.getOid()));
        service.setNotificationProtocol(SAccessMethod.INTERNAL);
        service.setTrigger(STrigger.NEW_REVISION);
        service.setReadRevision(true);
        service.setWriteRevisionId(project.poid());
        return service;
    }

    private static SObjectType options(String settings) {
        SStringType value = new SStringType();
        value.setValue(settings);
        SParameter parameter = new SParameter();
        parameter.setIdentifier(SETTINGS_OPTION);
        parameter.setName(SETTINGS_OPTION);
        parameter.setValue(value);
        SObjectType options = new SObjectType();
        options.getParameters().add(parameter);
        return options;
    }
}
