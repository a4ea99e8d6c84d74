package dev.batten.studio;

import dev.batten.kernel.PluginException;
import dev.batten.spi.FormatException;
import java.io.IOException;
import org.slf4j.LoggerFactory;

/** Turns what went wrong into a sentence for the page. */
final class Sentences {
    private Sentences() {}

    static String of(Throwable mistake) {
        String message = mistake.getMessage();
        boolean expected = mistake instanceof IllegalArgumentException
                || mistake instanceof IOException
                || mistake instanceof PluginException;
        if (mistake instanceof OutOfMemoryError) {
            return "The studio ran out of memory.";
        } else if (!expected || message == null || message.isEmpty()) {
            LoggerFactory.getLogger(Sentences.class).debug("the studio could not answer", mistake);
            return "Something unexpected went wrong: " + mistake + ".";
        }
        // A format's message starts with the file's name, which must keep its spelling.
        return mistake instanceof FormatException ? ended(message) : of(message);
    }

    static String of(String clause) {
        return clause.isEmpty() ? clause : ended(Character.toUpperCase(clause.charAt(0)) + clause.substring(1));
    }

    private static String ended(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
