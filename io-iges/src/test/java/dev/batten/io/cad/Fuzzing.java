package dev.batten.io.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.core.Curve;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.io.iges.IgesText;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.util.Optional;

/**
 * Targets for Jazzer, given as {@code --target_class=dev.batten.io.cad.Fuzzing$Iges} or {@code $Step}. Running the tests
 * with {@code -Dbatten.seeds=FOLDER} fills a folder with seeds.
 */
public final class Fuzzing {
    /** Low, so that the fuzzer's time goes into new paths and not into large drawings. */
    private static final Limits LIMITS = Limits.DEFAULT.with(Limit.CURVES, 2000).with(Limit.CONTROL_POINTS, 20_000);

    private Fuzzing() {}

    /** Returns the drawing, or nothing if the file is refused as documented. Anything else is a finding. */
    static Optional<Drawing> read(Formats format, byte[] input) throws IOException {
        // A mutation that adds a byte to a line of IGES only ever breaks the line, so scripts are fuzzed too.
        boolean script = format == Formats.IGES && input.length > 0 && input[0] == '@';
        byte[] file = script
                ? IgesText.of(new String(input, 1, input.length - 1, ISO_8859_1))
                        .getBytes(ISO_8859_1)
                : input;
        format.input().recognizes(file);
        try {
            Drawing drawing = format.read(file, FormatContext.builder().limits(LIMITS));
            for (Curve curve : drawing.curves()) {
                if (!Shapes.at(curve, 0.5).isFinite()) {
                    throw new AssertionError(curve + " has a point that is not finite");
                }
            }
            return Optional.of(drawing);
        } catch (FormatException refused) {
            if (refused.getMessage().chars().anyMatch(Character::isISOControl)) {
                throw new AssertionError("the message is not one line", refused);
            }
            return Optional.empty();
        }
    }

    public static final class Iges {
        private Iges() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            read(Formats.IGES, input);
        }
    }

    public static final class Step {
        private Step() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            read(Formats.STEP, input);
        }
    }
}
