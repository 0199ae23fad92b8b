package org.slabcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.slabcheck.check.output.TerminalText;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code slabcheck} command. Every way in which a run can end becomes an exit code here. */
public final class Main {
    private static final Catalog TEXT = Catalog.of(Main.class);

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(new Host(utf8(System.out), utf8(System.err), System.getenv(), Clock.systemUTC()), arguments));
    }

    static int run(Host host, String... arguments) {
        try {
            return dispatch(host, arguments);
        } catch (ParameterException e) {
            complain(host, Text.verbatim(String.valueOf(e.getMessage())));
            UnmatchedArgumentException.printSuggestions(e, host.err());
            host.err()
                    .println(TEXT.text(
                            "seeHelp", e.getCommandLine().getCommandSpec().qualifiedName()));
            return ExitCode.BAD_INPUT;
        } catch (InputException | IOException | UncheckedIOException e) {
            complain(host, Text.verbatim(String.valueOf(e.getMessage())));
            return ExitCode.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            complain(host, TEXT.text("outOfMemory"));
            return ExitCode.FAULT;
        } catch (Throwable fault) {
            // Left to the JVM, this would exit with 1, which means that a slab fails.
            complain(host, TEXT.text("fault"));
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().map(TerminalText::safe).forEach(host.err()::println);
            return ExitCode.FAULT;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private static int dispatch(Host host, String... arguments) throws Exception {
        CommandSpec root = withHelp(CommandSpec.create().name("slabcheck"));
        root.usageMessage().description(TEXT.text("help.product").toString());
        root.addSubcommand("check", withHelp(CheckCommand.spec(host)));
        CommandLine commandLine =
                new CommandLine(root).setOut(host.out()).setErr(host.err()).setExpandAtFiles(false);
        ParseResult parsed = commandLine.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.CLEAR;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(commandLine, TEXT.text("noCommand").toString());
        }
        return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    }

    private static CommandSpec withHelp(CommandSpec command) throws IOException {
        Map<String, String> exitCodes = new TreeMap<>(Map.of(
                String.valueOf(ExitCode.CLEAR), TEXT.text("help.exit.clear").toString(),
                String.valueOf(ExitCode.FINDINGS),
                        TEXT.text("help.exit.findings").toString(),
                String.valueOf(ExitCode.BAD_INPUT),
                        TEXT.text("help.exit.badInput").toString(),
                String.valueOf(ExitCode.FAULT), TEXT.text("help.exit.fault").toString()));
        command.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .exitCodeListHeading("%n" + TEXT.text("help.exitCodes") + "%n")
                .exitCodeList(exitCodes);
        return command.version("slabcheck " + version())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description(TEXT.text("help.help").toString())
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description(TEXT.text("help.version").toString())
                        .build());
    }

    private static String version() throws IOException {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    private static void complain(Host host, Text message) {
        host.err().println(TerminalText.safe(TEXT.text("error", message).toString()));
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }
}
