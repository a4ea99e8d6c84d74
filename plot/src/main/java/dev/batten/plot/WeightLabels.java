package dev.batten.plot;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.svg.Labels;
import dev.batten.plot.svg.Numbers;
import dev.batten.plot.svg.Svg;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The weights beside control points. Curves that share a control point share its label. */
final class WeightLabels {
    private static final int DIGITS = 3;

    /** From a control point to the baseline of its label, in pixels: clear of the square. */
    private static final Vec3 ABOVE = Vec3.of(0, -9);

    private static final Vec3 BELOW = Vec3.of(0, 18);

    private record Label(Vec3 pixel, SortedSet<Double> weights) {
        String text() {
            return weights.stream()
                    .map(weight -> Numbers.rounded(weight, DIGITS))
                    .collect(Collectors.joining(", ", "w = ", ""));
        }
    }

    private WeightLabels() {}

    static void draw(Svg svg, Transform toPage, List<NurbsCurve> curves) {
        Map<Vec3, Label> byPoint = new LinkedHashMap<>();
        for (NurbsCurve curve : curves) {
            List<Vec3> pixels =
                    curve.controlPoints().stream().map(toPage::applyToPoint).toList();
            double[] weights = curve.weights();
            for (int i = 0; i < weights.length; i++) {
                Vec3 place = beside(pixels, i);
                byPoint.computeIfAbsent(curve.controlPoints().get(i), point -> new Label(place, new TreeSet<>()))
                        .weights()
                        .add(weights[i]);
            }
        }
        Labels labels = new Labels(svg);
        for (Label label : byPoint.values()) {
            if (!label.weights().equals(Set.of(1.0))) {
                labels.addIfClear(label.pixel(), label.text());
            }
        }
    }

    /** Returns a place on the side of a corner that its legs leave free. */
    private static Vec3 beside(List<Vec3> corners, int index) {
        Vec3 before = corners.get(Math.max(0, index - 1));
        Vec3 after = corners.get(Math.min(corners.size() - 1, index + 1));
        Vec3 corner = corners.get(index);
        return corner.plus(before.towards(after, 0.5).y() < corner.y() ? BELOW : ABOVE);
    }
}
