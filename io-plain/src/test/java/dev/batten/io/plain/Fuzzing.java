package dev.batten.io.plain;

import dev.batten.spi.Drawing;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.util.List;

/**
 * The targets for Jazzer, seeded from src/test/resources/fuzz: give it {@code Fuzzing$Table} or {@code Fuzzing$Json} as
 * its target class.
 */
public final class Fuzzing {
    private Fuzzing() {}

    public static final class Table {
        private Table() {}

        public static void fuzzerTestOneInput(byte[] file) throws IOException {
            read(Reading.TABLE, file);
        }
    }

    public static final class Json {
        private Json() {}

        public static void fuzzerTestOneInput(byte[] file) throws IOException {
            read(Reading.JSON, file);
        }
    }

    /** Only a drawing or a refusal that names a line may come out, and every message is one line of plain text. */
    static void read(Reading reading, byte[] file) throws IOException {
        List<String> messages;
        try {
            Drawing drawing = reading.of(file);
            messages = drawing.notes();
        } catch (FormatException e) {
            if (!e.getMessage().startsWith("line")) {
                throw new AssertionError("the refusal names no line", e);
            }
            messages = List.of(e.getMessage());
        }
        for (String message : messages) {
            if (message.chars().anyMatch(Character::isISOControl)) {
                throw new AssertionError("a control character in: " + message);
            }
        }
    }
}
