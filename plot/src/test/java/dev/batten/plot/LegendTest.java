package dev.batten.plot;

import static dev.batten.plot.Examples.segment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegendTest {
    private static Plot plotOf(int count, BiFunction<Item, Integer, Item> dress) {
        return Plot.of(Drawing.fromItems(
                LengthUnit.MILLIMETRE,
                IntStream.range(0, count)
                        .mapToObj(i -> dress.apply(Item.of(segment(0, i, 100, i)), i))
                        .toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>bold</b> & \"quoted\" ]]> &amp;", "Größe 曲線 😀", "two\r\nlines"})
    void namesAndTitlesStayText(String name) {
        Picture picture = Picture.of(plotOf(1, (item, i) -> item.withName(name)).withTitle(name));

        assertThat(picture.legend()).containsExactly(name);
        assertThat(picture.texts("//title")).containsExactly(name, name);
        assertThat(picture.texts("//b")).isEmpty();
    }

    @Test
    void charactersThatXmlCannotHoldAreReplaced() {
        Picture picture = Picture.of(plotOf(1, (item, i) -> item.withName("a\0b\uD800c\uFFFF")));

        assertThat(picture.legend()).containsExactly("a\uFFFDb\uFFFDc\uFFFD");
    }

    @Test
    void aLongNameIsShortenedInTheLegendAlone() {
        String name = "frame ".repeat(100);
        Picture picture = Picture.of(plotOf(1, (item, i) -> item.withName(name)));

        assertThat(picture.legend().get(0)).startsWith("frame").endsWith("…").hasSizeLessThan(130);
        assertThat(picture.texts("//path/title")).containsExactly(name);
    }

    @Test
    void fourteenCurvesEachGetAPenOfTheirOwnEvenUnderOneName() {
        Picture picture = Picture.of(plotOf(14, (item, i) -> item.withName("edge")));

        assertThat(picture.texts("//g[@class='curves'][not(@stroke-dasharray)]/@stroke"))
                .hasSize(7)
                .doesNotHaveDuplicates();
        assertThat(picture.texts("//g[@class='curves'][@stroke-dasharray]/@stroke"))
                .hasSize(7)
                .doesNotHaveDuplicates();
    }

    @Test
    void moreAreListedByGroupOrNameOrCounted() {
        assertThat(Picture.of(plotOf(30, (item, i) -> item.withGroup(i < 10 ? "hull" : "deck")))
                        .legend())
                .containsExactly("hull (10 curves)", "deck (20 curves)");
        assertThat(Picture.of(plotOf(30, (item, i) -> item.withName(i == 0 ? "keel" : "")))
                        .legend())
                .containsExactly("keel", "29 curves");
        assertThat(Picture.of(plotOf(30, (item, i) -> item.withName("edge " + i)))
                        .legend())
                .containsExactly("30 curves");
    }

    @Test
    void saysWhenThereAreNoCurvesOrTooManyColours() {
        Plot rainbow =
                plotOf(50, (item, i) -> item.withColour(Colour.of(i, 0, 0))).withColouring(Colouring.DRAWING);

        assertThat(Picture.of(plotOf(0, (item, i) -> item)).legend()).containsExactly("no curves");
        assertThat(Picture.of(rainbow).legend()).hasSize(31).endsWith("and 20 more");
    }

    @Test
    void theDrawingsOwnColoursAreUsedOnlyOnRequest() {
        Plot plot = plotOf(2, (item, i) -> i == 0 ? item.withColour(Colour.of(255, 0, 0)) : item);

        assertThat(Picture.of(plot).texts("//g[@class='curves']/@stroke")).containsExactly("#0072b2", "#d55e00");
        assertThat(Picture.of(plot.withColouring(Colouring.DRAWING)).texts("//g[@class='curves']/@stroke"))
                .containsExactly("#ff0000", "#d55e00");
    }
}
