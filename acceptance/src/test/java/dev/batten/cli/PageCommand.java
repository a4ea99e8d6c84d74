package dev.batten.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs a command of the manual inside the page's own JVM, which saves starting one for each. */
public final class PageCommand {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    private PageCommand() {}

    /** Runs a line as the shell would, as far as quotes, a comment and {@code > file} go; a pipe's rest is left out. */
    public static void run(String line) throws IOException {
        List<String> words = WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("#") && !word.equals("|"))
                .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
                .toList();
        int redirection = words.indexOf(">");
        List<String> arguments = words.subList(1, redirection < 0 ? words.size() : redirection);

        ByteArrayOutputStream out = arguments.contains("studio") ? stoppingAtUrl() : new ByteArrayOutputStream();
        int code = Batten.run(out, new Messages(System.err, Optional.empty()), arguments.toArray(String[]::new));
        Thread.interrupted();
        if (code != 0) {
            throw new AssertionError("exit code " + code + " from " + line);
        }
        if (redirection >= 0) {
            Files.write(Path.of(words.get(redirection + 1)), out.toByteArray());
        }
    }

    /** The studio serves until it is interrupted, as Ctrl-C does. */
    private static ByteArrayOutputStream stoppingAtUrl() {
        return new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (this.toString(StandardCharsets.UTF_8).contains("http://")) {
                    Thread.currentThread().interrupt();
                }
            }
        };
    }
}
