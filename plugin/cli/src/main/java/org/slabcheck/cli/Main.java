package org.slabcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Language;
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

    private static final Pattern LANGUAGE_OPTION = Pattern.compile("^--lang[=\\n](\\w+)$", Pattern.MULTILINE);

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Host.ofProcess(), arguments));
    }

    /** Runs one of the commands that need no server. */
    public static int run(Host host, String... arguments) {
        Language language = language(arguments);
        Map<String, CommandSpec> commands = new LinkedHashMap<>();
        commands.put("check", CheckCommand.spec(host, language));
        commands.put("init", InitCommand.spec(host, language));
        commands.put("ids", IdsCommand.spec(host, language));
        commands.put("schema", SchemaCommand.spec(host, language));
        return run(host, commands, arguments);
    }

    /** Runs one of the commands, whose user objects are each a {@code Callable<Integer>}, and gives the exit code. */
    public static int run(Host host, Map<String, CommandSpec> commands, String... arguments) {
        Language language = language(arguments);
        try {
            return dispatch(host, commands, language, arguments);
        } catch (ParameterException e) {
            host.complain(Text.verbatim(String.valueOf(e.getMessage())), language);
            UnmatchedArgumentException.printSuggestions(e, host.err());
            host.err()
                    .println(TEXT.text(
                                    "seeHelp",
                                    e.getCommandLine().getCommandSpec().qualifiedName())
                            .in(language));
            return ExitCode.BAD_INPUT;
        } catch (InputException e) {
            host.complain(e.reason(), language);
            return ExitCode.BAD_INPUT;
        } catch (IOException | UncheckedIOException e) {
            host.complain(Text.verbatim(String.valueOf(e.getMessage())), language);
            return ExitCode.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            host.complain(TEXT.text("outOfMemory"), language);
            return ExitCode.FAULT;
        } catch (Throwable fault) {
            // Left to the JVM, this would exit with 1, which means that a slab fails.
            host.complain(TEXT.text("fault"), language);
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().map(TerminalText::safe).forEach(host.err()::println);
            return ExitCode.FAULT;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    /** That of {@code --lang}. The help and the errors of parsing need it before the arguments are parsed. */
    public static Language language(String... arguments) {
        Matcher option = LANGUAGE_OPTION.matcher(String.join("\n", arguments));
        return option.find() ? Language.parse(option.group(1)).orElse(Language.EN) : Language.EN;
    }

    private static int dispatch(Host host, Map<String, CommandSpec> commands, Language language, String... arguments)
            throws Exception {
        CommandSpec root = withHelp(CommandSpec.create().name("slabcheck"), language);
        root.usageMessage()
                .description(TEXT.text("help.product").in(language))
                .footer("", TEXT.text("help.server").in(language));
        for (Map.Entry<String, CommandSpec> command : commands.entrySet()) {
            root.addSubcommand(command.getKey(), withHelp(command.getValue(), language));
        }
        CommandLine commandLine =
                new CommandLine(root).setOut(host.out()).setErr(host.err()).setExpandAtFiles(false);
        ParseResult parsed = commandLine.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.CLEAR;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(commandLine, TEXT.text("noCommand").in(language));
        }
        return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    }

    private static CommandSpec withHelp(CommandSpec command, Language language) throws IOException {
        Map<String, String> exitCodes = new TreeMap<>();
        exitCodes.put("" + ExitCode.CLEAR, TEXT.text("help.exit.clear").in(language));
        exitCodes.put("" + ExitCode.FINDINGS, TEXT.text("help.exit.findings").in(language));
        exitCodes.put("" + ExitCode.BAD_INPUT, TEXT.text("help.exit.badInput").in(language));
        exitCodes.put("" + ExitCode.FAULT, TEXT.text("help.exit.fault").in(language));
        command.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .exitCodeListHeading("%n" + TEXT.text("help.exitCodes").in(language) + "%n")
                .exitCodeList(exitCodes);
        return command.version("slabcheck " + version())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description(TEXT.text("help.help").in(language))
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description(TEXT.text("help.version").in(language))
                        .build());
    }

    private static String version() throws IOException {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
