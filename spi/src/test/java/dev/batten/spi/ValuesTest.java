package dev.batten.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void keepsACopyInPlainFormAndInOrder() {
        double[] knots = {0, 1};
        List<Object> points = new ArrayList<>(List.of(Vec3.X, List.of(2, 3L)));
        Values values = Values.EMPTY.with("points", points).with("knots", knots).with("degree", 3.0);
        knots[0] = 9;
        points.clear();

        assertThat(values).hasToString("{points=[[1.0, 0.0, 0.0], [2, 3.0]], knots=[0.0, 1.0], degree=3.0}");
        assertThat(values.points("points")).containsExactly(Vec3.X, Vec3.of(2, 3, 0));
        assertThat(values.numbers("knots")).containsExactly(0, 1);
        assertThat(values.integer("degree")).isEqualTo(3);
        assertThat(values.asMap()).isUnmodifiable();
    }

    @Test
    void aGetterNamesTheKeyTheValueAndTheRule() {
        Values values =
                Values.fromMap(Map.of("n", 2.5, "big", 3e9, "word", "7", "points", List.of(Vec3.X, List.of(1))));

        assertRefused(() -> values.number("m"), "\"m\" is missing");
        assertRefused(() -> values.integer("n"), "\"n\" is 2.5, but must be a whole number");
        assertRefused(
                () -> values.integer("big"),
                "\"big\" is 3.0E9, but must be a whole number from -2147483648 to 2147483647");
        assertRefused(() -> values.number("word"), "\"word\" is \"7\", but must be a number");
        assertRefused(() -> values.text("n"), "\"n\" is 2.5, but must be a string");
        assertRefused(() -> values.numbers("n"), "\"n\" is 2.5, but must be a list");
        assertRefused(
                () -> values.points("points"), "\"points\"[1] is [1], but must be a list of two or three numbers");
    }

    @Test
    void refusesWhatJsonCannotHold() {
        for (Object value : List.of(Double.NaN, new double[] {1 / 0.0}, Map.of("inner", LengthUnit.INCH))) {
            assertThatIllegalArgumentException().isThrownBy(() -> Values.EMPTY.with("key", value));
        }
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
    }
}
