package dev.batten.io.iges;

import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Formats;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class IgesWriterTest {
    private static String write(Curve curve) throws IOException {
        return Formats.IGES.write(Drawing.of(LengthUnit.INCH, List.of(curve)));
    }

    private static List<String> parameters(Curve curve) throws IOException {
        String data = write(curve)
                .lines()
                .filter(line -> line.charAt(72) == 'P')
                .map(line -> line.substring(0, 64).trim())
                .collect(Collectors.joining());
        return List.of(data.split("[,;]"));
    }

    @Test
    void theLayoutIsTheStandardsInAnyLocale() throws IOException {
        Item item = Item.of(segment(0, -1.5, 1e-5, Double.parseDouble("2e23")))
                .withColour(Colour.of(255, 0, 0))
                .withLevel(7)
                .withName("i");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(Formats.IGES.write(Drawing.fromItems(LengthUnit.INCH, List.of(item))))
                    .isEqualTo("""
                    Curves written by Batten                                                S      1
                    1H,,1H;,7Hdrawing,7Hdrawing,6HBatten,6HBatten,32,38,6,308,15,7Hdrawing, G      1
                    1.,1,4HINCH,1,1.,15H19700101.000000,1.0E-7,2.0E23,,,11,0;               G      2
                         406       1       0       0       0       0       0       000010300D      1
                         406       0       0       1      15                               0D      2
                         110       2       0       0       7       0       0       000000000D      3
                         110       0       2       1       0                               0D      4
                    406,1,1Hi;                                                             1P      1
                    110,0.,-1.5,0.,1.0E-5,2.0E23,0.,0,1,1;                                 3P      2
                    S      1G      2D      4P      2                                        T      1
                    """);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theFlagsAndTheNormalAreTrue() throws IOException {
        KnotVector knots = KnotVector.clampedUniform(3, 4);
        List<String> loop =
                parameters(NurbsCurve.of(knots, List.of(v(0, 0, 0), v(1, 0, 0), v(0, 4, -3), v(0, 0, 0)), 1, 2, 1, 1));
        assertThat(loop.subList(3, 7)).containsExactly("1", "1", "0", "0");
        assertThat(loop.subList(loop.size() - 3, loop.size()).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {0, 0.6, 0.8}, within(1e-15));
        List<String> twisted = parameters(NurbsCurve.of(knots, List.of(Vec3.ZERO, Vec3.X, Vec3.Y, v(1, 1, 1e-5))));
        assertThat(twisted.subList(3, 7)).containsExactly("0", "0", "1", "0");
        List<String> upright = parameters(NurbsCurve.of(KnotVector.clampedUniform(1, 2), List.of(Vec3.ZERO, Vec3.Z)));
        assertThat(upright.get(3)).isEqualTo("1");
        assertThat(upright).endsWith("1.", "0.", "0.");
    }

    @Test
    void aLevelTooWideForItsFieldIsNoted() throws IOException {
        Item item = Item.of(segment(0, 0, 1, 1));
        Drawing back = Formats.IGES.roundTrip(Drawing.fromItems(LengthUnit.INCH, List.of(item.withLevel(100_000_000))));
        assertThat(back.items()).containsExactly(item);
        assertThat(back.notes()).singleElement().asString().contains("level 100000000");
    }
}
