package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a run of the command, in this JVM, came to. */
record Outcome(int code, String out, String err) {
    static Outcome of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Batten.run(out, new Messages(err, Optional.empty()), words);
        return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Outcome ofSuccess(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.code).as(outcome.err).isZero();
        return outcome;
    }

    /** Checks for the exit code, no results, and one line that has these parts and no exception's name. */
    void assertRefused(int expectedCode, String... parts) {
        assertThat(code).as(err).isEqualTo(expectedCode);
        assertThat(out).isEmpty();
        assertThat(err)
                .hasLineCount(1)
                .startsWith("batten: ")
                .contains(parts)
                .doesNotContain("Exception", "unexpected");
    }

    /** Returns the numbers of each row of CSV, from the column of u on. */
    List<double[]> rows() {
        return out.lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
