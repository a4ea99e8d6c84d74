package dev.batten.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batten.core.Vec3;
import dev.batten.nurbs.Segment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    @ParameterizedTest
    @CsvSource({
        "um, 0.001", "mm, 1", "cm, 10", "m, 1000", "km, 1e6",
        "IN, 25.4", "ft, 304.8", "mi, 1609344", "MIL, 0.0254", "uin, 0.0000254"
    })
    void eachUnitHasItsDefinedSize(String symbol, double millimetres) {
        assertThat(LengthUnit.fromSymbol(symbol).in(LengthUnit.MILLIMETRE)).isEqualTo(millimetres);
    }

    @Test
    void convertingScalesTheCurvesAndKeepsAllElse() {
        Item inches = Item.of(Segment.of(Vec3.ZERO, Vec3.of(1, 2)))
                .withName("rib")
                .withGroup("wing")
                .withColour(Colour.of(1, 2, 3))
                .withLevel(4);
        Drawing drawing = Drawing.fromItems(LengthUnit.INCH, List.of(inches)).withNotes(List.of("a note"));

        Drawing converted = drawing.convertedTo(LengthUnit.MILLIMETRE);

        assertThat(converted.unit()).isEqualTo(LengthUnit.MILLIMETRE);
        assertThat(converted.items()).containsExactly(inches.withCurve(Segment.of(Vec3.ZERO, Vec3.of(25.4, 50.8))));
        assertThat(converted.notes()).containsExactly("a note");
    }

    @Test
    void coloursGoToAndFromHex() {
        assertThat(Colour.fromHex("#00Ff80")).isEqualTo(Colour.of(0, 255, 128)).hasToString("#00ff80");
        assertThatIllegalArgumentException().isThrownBy(() -> Colour.fromHex("red"));
        assertThatIllegalArgumentException().isThrownBy(() -> Colour.of(0, 256, 0));
    }
}
