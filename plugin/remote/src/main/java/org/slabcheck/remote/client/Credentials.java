package org.slabcheck.remote.client;

import java.util.Locale;
import java.util.Map;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.TokenAuthentication;
import org.bimserver.shared.UserTokenAuthentication;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/** Who logs in. They come from the environment, since arguments show in the list of processes. */
public final class Credentials {
    public static final String USER = "SLABCHECK_USER";
    public static final String PASSWORD = "SLABCHECK_PASSWORD";
    public static final String TOKEN = "SLABCHECK_TOKEN";

    private static final Catalog TEXT = Catalog.of(Credentials.class);

    private final String user;
    private final String password;
    private final String token;

    /** A token comes before a password. */
    public Credentials(Map<String, String> environment) {
        user = environment.getOrDefault(USER, "").strip().toLowerCase(Locale.ROOT);
        password = environment.getOrDefault(PASSWORD, "");
        token = environment.getOrDefault(TOKEN, "").strip();
        if (token.isEmpty() && (user.isEmpty() || password.isEmpty())) {
            throw new InputException(TEXT.text("noCredentials"));
        }
    }

    /** A token may be that of a session, or the lasting one that BIMserver gives each user. */
    BimServerClient logIn(JsonBimServerClientFactory factory) throws ServiceException, ChannelConnectionException {
        try {
            if (token.isEmpty()) {
                return factory.create(new UsernamePasswordAuthenticationInfo(user, password));
            }
            try {
                return factory.create(new UserTokenAuthentication(token));
            } catch (UserException notLasting) {
                BimServerClient client = factory.create(new TokenAuthentication(token));
                client.getAuthInterface().getLoggedInUser();
                return client;
            }
        } catch (ServiceException e) {
            if (Requests.isAnswer(e)) {
                throw new InputException(token.isEmpty() ? TEXT.text("wrongPassword", user) : TEXT.text("wrongToken"));
            }
            throw e;
        }
    }
}
