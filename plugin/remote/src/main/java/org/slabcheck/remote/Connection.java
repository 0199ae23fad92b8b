package org.slabcheck.remote;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.function.Function;
import org.slabcheck.cli.Host;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.remote.client.Credentials;
import org.slabcheck.remote.client.Deadline;
import org.slabcheck.remote.client.ServerClient;

/** The options that lead to a server, and one exchange with it. */
final class Connection {
    private static final Catalog TEXT = Catalog.of(Connection.class);
    private static final int DEFAULT_SECONDS = 3600;

    private final Host host;
    private final Arguments arguments;

    Connection(Host host, Arguments arguments) {
        this.host = host;
        this.arguments = arguments;
        arguments.required("--server", "URL", TEXT.text("help.server"));
        arguments.optional("--timeout", "SECONDS", TEXT.text("help.timeout", DEFAULT_SECONDS));
    }

    <T> T exchange(Function<ServerClient, T> work) {
        URI url = url();
        int seconds = arguments.number("--timeout", 1, Integer.MAX_VALUE).orElse(DEFAULT_SECONDS);
        Credentials credentials = new Credentials(host.environment());
        return Deadline.within(Duration.ofSeconds(seconds), () -> {
            try (ServerClient client = ServerClient.connect(url, credentials)) {
                return work.apply(client);
            }
        });
    }

    /** No message repeats what was typed, which may hold a password. */
    private URI url() {
        try {
            URI url = new URI(arguments.value("--server").orElseThrow().replaceFirst("(/json)?/*$", ""));
            if (url.getRawAuthority() != null && url.getRawAuthority().contains("@")) {
                throw new InputException(TEXT.text("credentialsInUrl"));
            }
            if (!String.valueOf(url.getScheme()).matches("(?i)https?")
                    || url.getRawAuthority() == null
                    || url.getPort() > 0xFFFF
                    || url.getRawQuery() != null
                    || url.getRawFragment() != null) {
                throw new InputException(TEXT.text("badUrl"));
            }
            return url;
        } catch (URISyntaxException e) {
            throw new InputException(TEXT.text("badUrl"));
        }
    }
}
