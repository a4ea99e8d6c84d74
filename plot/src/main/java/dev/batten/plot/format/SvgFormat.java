package dev.batten.plot.format;

import dev.batten.plot.Colouring;
import dev.batten.plot.Overlay;
import dev.batten.plot.Plot;
import dev.batten.plot.View;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing as its {@link Plot}. */
public final class SvgFormat implements FileFormat.Output {
    /** For the service loader. */
    public SvgFormat() {}

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "a picture of the curves, with axes and a legend";
    }

    @Override
    public List<String> endings() {
        return List.of("svg");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.optional("title", Kind.TEXT, "a title; none if left out"),
                Parameter.optional("view", Kind.TEXT, "one of " + words(View.values()) + "; the first if left out"),
                Parameter.optional(
                        "colouring", Kind.TEXT, "one of " + words(Colouring.values()) + "; the first if left out"),
                Parameter.optional(
                        "overlays", Kind.TEXT, "any of " + words(Overlay.values()) + ", with commas between them"));
    }

    @Override
    public void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        context.progress(0);
        String svg;
        try {
            svg = configured(Plot.of(drawing).withTolerance(context.tolerance()), context.options())
                    .toSvg();
        } catch (IllegalArgumentException e) {
            throw new FormatException("the plot", e);
        }
        out.write(svg.getBytes(StandardCharsets.UTF_8));
        context.progress(1);
    }

    private static Plot configured(Plot plain, Values options) {
        Plot plot = options.has("title") ? plain.withTitle(options.text("title")) : plain;
        if (options.has("view")) {
            plot = plot.withView(choice("view", options.text("view"), View.values()));
        }
        if (options.has("colouring")) {
            plot = plot.withColouring(choice("colouring", options.text("colouring"), Colouring.values()));
        }
        if (options.has("overlays")) {
            plot = plot.withOverlays(Arrays.stream(options.text("overlays").split(",", -1))
                    .filter(word -> !word.isBlank())
                    .map(word -> choice("overlay", word, Overlay.values()))
                    .toArray(Overlay[]::new));
        }
        return plot;
    }

    private static <E extends Enum<E>> E choice(String subject, String word, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the " + subject + " \"" + word + "\" is unknown; use one of " + words(choices)));
    }

    private static String words(Enum<?>[] choices) {
        return Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }
}
