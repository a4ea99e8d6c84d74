package dev.batten.cli;

import dev.batten.spi.LengthUnit;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code batten} command: it parses the arguments, runs a subcommand and turns the outcome into an exit code. */
@Command(
        name = "batten",
        description = "Fits, converts, measures, intersects and plots NURBS curves.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Batten.Version.class,
        footer = {
            "%nExample:",
            "  batten fit examples/data/naca2412.dat -o wing.igs",
            "%n'batten COMMAND --help' tells more."
        })
public final class Batten {
    private static final List<Class<? extends Subcommand>> SUBCOMMANDS = List.of(
            // In the order of the help.
            FitCommand.class,
            ConvertCommand.class,
            InfoCommand.class,
            EvalCommand.class,
            IntersectCommand.class,
            PlotCommand.class,
            StudioCommand.class,
            PluginsCommand.class);

    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;

    /** Time for interrupted work to remove a half-written draft, yet short enough for Ctrl-C to feel prompt. */
    private static final int SECONDS_TO_STOP = 2;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Mixin
    final CommonOptions common = new CommonOptions();

    private Batten() {}

    /** Runs the command and exits with 0 on success, 1 for bad input or 2 for bad usage. */
    public static void main(String[] arguments) {
        // Guice's class generation is slow to start and draws warnings from newer JVMs; only interceptors need it.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");

        Thread.setDefaultUncaughtExceptionHandler(Batten::reportUncaught);
        Thread main = Thread.currentThread();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, finished)));
        int code = run(
                new FileOutputStream(FileDescriptor.out),
                new Messages(new FileOutputStream(FileDescriptor.err), Progress.delayForStandardError()),
                arguments);
        finished.countDown();
        System.exit(code);
    }

    /** When memory runs out, idle threads die of it too, and the working one is left to say so. */
    private static void reportUncaught(Thread thread, Throwable thrown) {
        if (!(thrown instanceof OutOfMemoryError)) {
            LoggerFactory.getLogger(Batten.class).error("{} has failed", thread.getName(), thrown);
        }
    }

    private static void stop(Thread main, CountDownLatch finished) {
        main.interrupt();
        try {
            finished.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static int run(OutputStream out, Messages messages, String... arguments) {
        Batten batten = new Batten();
        Workbench bench = new Workbench(batten.common, out, messages);
        try (bench) {
            CommandLine parser = batten.parser(arguments);
            ParseResult parsed = parser.parseArgs(arguments);
            if (!showHelp(parsed, bench)) {
                if (!parsed.hasSubcommand()) {
                    throw new ParameterException(parser, "Name a command, one of " + Mistakes.commandsOf(parser));
                }
                ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(bench);
            }
            bench.out().flush();
            return 0;
        } catch (ParameterException e) {
            messages.error(Mistakes.ofUsage(e));
            return BAD_USAGE;
        } catch (UsageException e) {
            messages.error(String.valueOf(e.getMessage()));
            return BAD_USAGE;
        } catch (StandardOutput.Failure e) {
            if (e.isClosedPipe()) {
                return 0;
            }
            messages.error(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            messages.error(bench.explain(e));
            if (batten.common.verbose) {
                messages.trace(e);
            }
            return BAD_INPUT;
        }
    }

    private CommandLine parser(String... arguments) {
        CommandLine parser = new CommandLine(this);
        // Reading a subcommand's annotations takes milliseconds, so the others are left out once one is named.
        List<Class<? extends Subcommand>> named = SUBCOMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(parser::addSubcommand);
        return parser.registerConverter(LengthUnit.class, Conversions.explained(LengthUnit::fromSymbol))
                .registerConverter(Path.class, Conversions.explained(Conversions::path))
                .registerConverter(Instant.class, Conversions.explained(Conversions::instant))
                .registerConverter(Double.class, Conversions.explained(Conversions::number))
                .registerConverter(double.class, Conversions.explained(Conversions::number))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    private static boolean showHelp(ParseResult parsed, Workbench bench) {
        List<CommandLine> commands = parsed.asCommandLineList();
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            commands.get(commands.size() - 1).usage(bench.out(), CommandLine.Help.Ansi.OFF);
            return true;
        }
        if (parsed.isVersionHelpRequested()) {
            commands.get(0).printVersionHelp(bench.out(), CommandLine.Help.Ansi.OFF);
        }
        return parsed.isVersionHelpRequested();
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Batten.class.getResourceAsStream("version.txt")) {
                return new String[] {"batten " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
