package org.slabcheck.remote.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.http.NoHttpResponseException;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.reflector.ReflectorException;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;

/** Turns the many exceptions of BIMserver's API into a message that says what was being done, and why it failed. */
final class Requests {
    private static final Catalog TEXT = Catalog.of(Requests.class);
    private static final Duration POLL = Duration.ofMillis(150);
    private static final Pattern NO_RIGHTS = Pattern.compile("(?i)no rights|only admin|administrator rights");

    /** Some of BIMserver's messages repeat the request. */
    private static final Pattern TOKEN = Pattern.compile("\\b\\p{XDigit}{32,}\\b");

    interface Command {
        void send() throws ServiceException, IOException;
    }

    private Requests() {}

    static <T> T ask(Text purpose, Request<T> request) {
        try {
            return request.send();
        } catch (ServiceException | ChannelConnectionException | BimServerClientException | IOException e) {
            throw new InputException(TEXT.text("failed", purpose, reason(e)));
        }
    }

    static void tell(Text purpose, Command command) {
        ask(purpose, () -> {
            command.send();
            return true;
        });
    }

    /** Asks until there is an answer. A {@link Deadline} ends the wait by interrupting it. */
    static <T> T await(Text purpose, Request<Optional<T>> poll) {
        while (true) {
            Optional<T> answer = ask(purpose, poll);
            if (answer.isPresent()) {
                return answer.get();
            }
            try {
                Thread.sleep(POLL.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InputException(TEXT.text("failed", purpose, TEXT.text("interrupted")));
            }
        }
    }

    /** Whether the server refused, as against never having been reached. The client wraps the latter. */
    static boolean isAnswer(ServiceException failure) {
        return failure.getCause() == null;
    }

    private static Text reason(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String words = TOKEN.matcher(String.valueOf(root.getMessage())).replaceAll("(hidden)");
        if (root instanceof UnknownHostException) {
            return TEXT.text("unknownHost");
        } else if (root instanceof SocketException || root instanceof NoHttpResponseException) {
            return TEXT.text("down", words);
        } else if (root instanceof JsonProcessingException || root instanceof ReflectorException) {
            return TEXT.text("notBimserver", words.lines().findFirst().orElse(""));
        }
        return NO_RIGHTS.matcher(words).find() ? TEXT.text("noRights", words) : Text.verbatim(words);
    }
}
