package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.core.Cinnabar;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "bench",
        description = "Measures Cinnabar's containers, and their peers, on this machine.",
        versionProvider = Bench.Version.class,
        subcommands = {
            CompareCommand.class,
            AdviseCommand.class,
            ReplayCommand.class,
            ClaimsCommand.class,
            ReportCommand.class,
            GuideCommand.class,
            ListCommand.class,
            JmhCommand.class
        })
public final class Bench {
    /** The exit status for a mistake in what was asked for. */
    static final int USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the library's version and the architecture.")
    boolean version;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Cinnabar " + Cinnabar.version() + " on " + Cinnabar.architecture()};
        }
    }

    private Bench() {}

    public static void main(String[] args) {
        CommandLine line = commandLine();
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError e) {
            status = refuse(
                    line,
                    "reading the input takes more than this JVM's "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB; raise it, as in JDK_JAVA_OPTIONS=-Xmx2g");
        }
        System.exit(status);
    }

    static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Bench()).setExpandAtFiles(false);
        line.getSubcommands().values().stream()
                .filter(command -> command.getCommand() instanceof JmhCommand)
                .forEach(jmh -> jmh.setUnmatchedOptionsArePositionalParams(true).setStopAtPositional(true));
        line.setParameterExceptionHandler((error, args) -> refuse(error.getCommandLine(), explain(error)));
        line.setExecutionExceptionHandler((error, command, parsed) -> {
            if (error instanceof UsageException) {
                return refuse(command, String.valueOf(error.getMessage()));
            }
            throw error;
        });
        return line;
    }

    private static String explain(ParameterException error) {
        CommandLine command = error.getCommandLine();
        if (!command.getSubcommands().isEmpty()) {
            return error.getMessage() + "; the commands are "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        if (error instanceof UnmatchedArgumentException) {
            return error.getMessage() + "; the options are "
                    + command.getCommandSpec().options().stream()
                            .map(option -> option.longestName())
                            .collect(Collectors.joining(", "));
        }
        return String.valueOf(error.getMessage());
    }

    private static int refuse(CommandLine command, String message) {
        command.getErr().println("bench: " + message.replaceAll("\\R", " "));
        command.getErr().flush();
        return USAGE;
    }
}
