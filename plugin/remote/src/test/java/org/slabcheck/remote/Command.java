package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Main;

/** One run of the command line in this process, and what came of it. */
record Command(int exit, String out, String err) {
    static Command remote(Map<String, String> environment, Object... arguments) {
        return run(environment, RemoteMain::run, arguments);
    }

    /** {@code slabcheck check}, with no server in between. */
    static Command check(Object... arguments) {
        return run(
                Map.of(),
                Main::run,
                Stream.concat(Stream.of("check"), Arrays.stream(arguments)).toArray());
    }

    private static Command run(
            Map<String, String> environment, BiFunction<Host, String[], Integer> main, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(new PrintWriter(out), new PrintWriter(err), environment, Clock.systemUTC(), false);
        int exit =
                main.apply(host, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Command(exit, out.toString(), err.toString());
    }

    Command succeeded() {
        assertThat(exit).as(err).isLessThan(2);
        return this;
    }

    void wasRefusedWith(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(exit).as(err).isEqualTo(2);
    }
}
