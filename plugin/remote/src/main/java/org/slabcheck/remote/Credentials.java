package org.slabcheck.remote;

/** A BIMserver user. The server lets only users whose name is an e-mail address check in. */
public record Credentials(String user, String password) {
    @Override
    public String toString() {
        return user;
    }
}
