package org.slabcheck.remote.client;

import java.io.IOException;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;

/** One or more calls of BIMserver's API. */
public interface Request<T> {
    T send() throws ServiceException, ChannelConnectionException, BimServerClientException, IOException;
}
