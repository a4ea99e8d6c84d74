package dev.batten.cli;

import dev.batten.core.Curve;
import dev.batten.core.LimitException;
import dev.batten.kernel.PluginException;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts whatever went wrong into one line: the file, the place, the cause and the cure. */
final class Mistakes {
    private Mistakes() {}

    /** Works on one curve of a drawing, and says which if the work is refused. */
    static <R> R in(int index, Item item, Function<Curve, R> work) {
        try {
            return work.apply(item.curve());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Text.label(index, item) + ": " + e.getMessage(), e);
        }
    }

    static String ofUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String message = String.valueOf(mistake.getMessage()).replaceFirst("^Error: ", "");
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !unmatched.getUnmatched().isEmpty()) {
            String word = "\"" + unmatched.getUnmatched().get(0) + "\"";
            message = command.getParent() == null
                    ? word + " is not a command; use one of " + commandsOf(command)
                    : word + " is one argument too many";
        }
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "; see '"
                + command.getCommandSpec().qualifiedName() + " --help'";
    }

    static String commandsOf(CommandLine parser) {
        return String.join(", ", parser.getSubcommands().keySet());
    }

    /** The subject is what was being worked on, such as a file and one of its curves, or empty. */
    static String ofInput(Throwable mistake, String subject) {
        String place = subject.isEmpty() ? "" : subject + ": ";
        if (mistake instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return ofInput(wrapper.getCause(), subject);
        } else if (mistake instanceof FormatException) {
            return mistake.getMessage() + cureForLimit(mistake);
        } else if (mistake instanceof FileSystemException failure) {
            return failure.getFile() + ": " + reason(failure);
        } else if (mistake instanceof IllegalArgumentException
                || mistake instanceof PluginException
                || mistake instanceof IOException) {
            return place + mistake.getMessage() + cureForLimit(mistake);
        } else if (mistake instanceof OutOfMemoryError) {
            return place + "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give Java more, as with JAVA_OPTS=-Xmx4g";
        } else if (mistake instanceof CancellationException) {
            return place + "interrupted";
        }
        return place + "unexpected " + mistake + "; --verbose shows where";
    }

    private static String reason(FileSystemException failure) {
        if (failure.getReason() != null) {
            return failure.getReason();
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "there is no permission to read it" : "it cannot be read";
    }

    private static String cureForLimit(Throwable mistake) {
        for (Throwable cause = mistake; cause != null; cause = cause.getCause()) {
            if (cause instanceof LimitException passed) {
                return "; --limit " + CommonOptions.nameOf(passed.limit()) + "=N changes it";
            }
        }
        return "";
    }
}
