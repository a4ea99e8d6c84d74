package dev.batten.plot;

import static dev.batten.plot.Examples.HELIX;
import static dev.batten.plot.Examples.drawing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class SvgFormatTest {
    private static String written(Values options) throws IOException {
        FileFormat.Output format = (FileFormat.Output)
                ServiceLoader.load(FileFormat.class).findFirst().orElseThrow();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                drawing(HELIX), out, FormatContext.builder().options(options).build());
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theOptionsAreThoseOfAPlot() throws IOException {
        Values options =
                Values.EMPTY.with("title", "Größe").with("view", "Front").with("overlays", "comb, knots");

        assertThat(written(options))
                .isEqualTo(Plot.of(drawing(HELIX))
                        .withTitle("Größe")
                        .withView(View.FRONT)
                        .withOverlays(Overlay.KNOTS, Overlay.COMB)
                        .toSvg());
    }

    @Test
    void anUnknownChoiceIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> written(Values.EMPTY.with("view", "back")))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("\"back\" is unknown; use one of automatic, top, front, side, isometric");
    }
}
