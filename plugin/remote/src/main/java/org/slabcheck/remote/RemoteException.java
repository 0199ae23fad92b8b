package org.slabcheck.remote;

import org.slabcheck.core.text.Text;

/** A server that cannot be started or reached, or that refuses a request. */
public final class RemoteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RemoteException(Text message) {
        super(message.toString());
    }

    RemoteException(Text message, Throwable cause) {
        super(message.toString(), cause);
    }
}
