package dev.batten.studio;

import dev.batten.kernel.Kernel;
import dev.batten.plot.internal.Palette;
import dev.batten.plot.internal.Projection;
import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What goes into the page's menus. A plugin's extensions stand there like Batten's own. */
final class Catalogue {
    private Catalogue() {}

    static Map<String, ?> of(Kernel kernel) {
        List<?> formats = kernel.formats().stream()
                .filter(FileFormat.Output.class::isInstance)
                .map(format -> Map.of(
                        "name", format.name(),
                        "description", format.description(),
                        "ending", format.endings().get(0)))
                .toList();
        List<?> views = Stream.of(Projection.TOP, Projection.FRONT, Projection.SIDE, Projection.ISOMETRIC)
                .map(Catalogue::view)
                .toList();
        return Map.ofEntries(
                Map.entry("types", described(kernel.curveTypes())),
                Map.entry("schemes", described(kernel.schemes())),
                Map.entry("formats", formats),
                Map.entry(
                        "units",
                        Stream.of(LengthUnit.values()).map(LengthUnit::symbol).toList()),
                Map.entry("views", views),
                Map.entry("palette", Palette.COLOURS),
                Map.entry("largestRequest", Gate.LARGEST_REQUEST));
    }

    private static List<?> described(List<? extends Extension> extensions) {
        return extensions.stream().map(Catalogue::extension).toList();
    }

    static Map<String, ?> view(Projection view) {
        return Map.of("name", view.name(), "right", view.right(), "up", view.up(), "axes", view.axes());
    }

    private static Map<String, ?> extension(Extension extension) {
        return Map.of(
                "name", extension.name(),
                "description", extension.description(),
                "parameters",
                        extension.parameters().stream()
                                .map(Catalogue::parameter)
                                .toList());
    }

    private static Map<String, ?> parameter(Parameter parameter) {
        Map<String, Object> described = new HashMap<>(Map.of(
                "name", parameter.name(),
                "kind", parameter.kind().name(),
                "description", parameter.description(),
                "required", parameter.isRequired()));
        parameter.example().ifPresent(example -> described.put("example", example));
        return described;
    }
}
