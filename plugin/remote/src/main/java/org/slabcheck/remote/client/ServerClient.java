package org.slabcheck.remote.client;

import java.net.URI;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.emf.MetaDataManager;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One user's connection to a BIMserver. Every failure is an {@link InputException} that names its cause. */
public final class ServerClient implements AutoCloseable {
    private static final Catalog TEXT = Catalog.of(ServerClient.class);

    private final JsonBimServerClientFactory factory;
    private final BimServerClient client;

    private ServerClient(JsonBimServerClientFactory factory, BimServerClient client) {
        this.factory = factory;
        this.client = client;
    }

    public static ServerClient connect(URI url, Credentials credentials) {
        return Requests.ask(TEXT.text("logIn", url), () -> {
            // Left without its schemas, which take seconds to load and serve only the client's object model.
            MetaDataManager noSchemas = new MetaDataManager(null);
            JsonBimServerClientFactory factory = new JsonBimServerClientFactory(noSchemas, url.toString());
            return new ServerClient(factory, credentials.logIn(factory));
        });
    }

    /** BIMserver's own client. */
    public BimServerClient api() {
        return client;
    }

    /** Makes calls on {@link #api}, and words their failure. */
    public <T> T ask(Text purpose, Request<T> request) {
        return Requests.ask(purpose, request);
    }

    @Override
    public void close() {
        client.disconnect();
        Requests.tell(TEXT.text("disconnect"), () -> factory.getHttpClient().close());
    }
}
