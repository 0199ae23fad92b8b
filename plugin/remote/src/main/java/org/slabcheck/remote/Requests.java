package org.slabcheck.remote;

import java.io.IOException;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Turns the many exceptions of BIMserver's API into one that says what was being done. */
final class Requests {
    private static final Catalog TEXT = Catalog.of(Requests.class);

    interface Request<T> {
        T send() throws ServiceException, ChannelConnectionException, BimServerClientException, IOException;
    }

    interface Command {
        void send() throws ServiceException, IOException;
    }

    private Requests() {}

    static <T> T ask(Text purpose, Request<T> request) {
        try {
            return request.send();
        } catch (ServiceException | ChannelConnectionException | BimServerClientException | IOException e) {
            throw new RemoteException(TEXT.text("failed", purpose, String.valueOf(e.getMessage())), e);
        }
    }

    static void tell(Text purpose, Command command) {
        ask(purpose, () -> {
            command.send();
            return true;
        });
    }
}
