package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.PowerForm;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Inscribes a polyline in a spline, so that each is bounded to be within a distance of the other. */
public final class Tessellator {
    /** Ten megabytes of vertices. More are counted first, and stored only once they are known to keep the limit. */
    private static final int FIRST_ROOM = 1 << 18;

    /** Room beyond the estimate, which leaves out the ends and the stepper's margin. Found by trial. */
    private static final double SPARE = 1.35;

    private final Spline spline;
    private final double distance;
    private final Vertices vertices;
    private final Stepper stepper;

    private Tessellator(Spline spline, double distance, Vertices vertices) {
        this.spline = spline;
        this.distance = distance;
        this.vertices = vertices;
        stepper = new Stepper(vertices, distance);
    }

    public static Vertices tessellate(Spline spline, Tolerance tolerance, Limits limits) {
        double magnitude = spline.magnitude();
        Precision.require(tolerance, magnitude);
        double distance = tolerance.distance() - Precision.OF_POINTS / 2 * magnitude;
        int[] spans = spline.spans();
        // Thinning may yet remove the vertices at the knots, so they do not count against the limit until then.
        LongConsumer limit = count -> limits.check(Limit.OUTPUT_POINTS, count - 2L * spans.length);
        int expected = (int) Math.min(FIRST_ROOM, expectedChords(spline, distance));
        Vertices vertices = new Vertices(expected + spans.length + 1, FIRST_ROOM + spans.length + 1, limit);
        new Tessellator(spline, distance, vertices).walk(spans);
        if (!vertices.isComplete()) {
            vertices = new Vertices(vertices.size(), vertices.size(), limit);
            new Tessellator(spline, distance, vertices).walk(spans);
        }
        Thinning.thin(vertices, distance);
        limits.check(Limit.OUTPUT_POINTS, vertices.size());
        return vertices;
    }

    /** A span with second derivative g needs the root of g / 8d chords, and second differences are about g. */
    private static double expectedChords(Spline spline, double distance) {
        double[] xyz = spline.xyz();
        double sum = 0;
        for (int at = 6; at < xyz.length && spline.degree() > 1; at += 3) {
            double x = xyz[at] - 2 * xyz[at - 3] + xyz[at - 6];
            double y = xyz[at + 1] - 2 * xyz[at - 2] + xyz[at - 5];
            double z = xyz[at + 2] - 2 * xyz[at - 1] + xyz[at - 4];
            sum += Math.sqrt(Math.sqrt(x * x + y * y + z * z));
        }
        return SPARE * sum / Math.sqrt(8 * distance);
    }

    private void walk(int[] spans) {
        for (int span : spans) {
            Bezier piece = Bezier.of(spline, span);
            if (span == spans[0] || spline.jumpsBefore(span)) {
                // An infinite stray keeps both sides of a gap from being thinned away.
                vertices.add(piece.parameterAt(0), piece.endOfSpan(spline, span, 0), Double.POSITIVE_INFINITY);
            }
            double stray = addInner(piece);
            vertices.add(piece.parameterAt(1), piece.endOfSpan(spline, span, 1), stray);
        }
    }

    /** Adds the vertices inside a piece, and returns the stray of the chord that is left to its end. */
    private double addInner(Bezier piece) {
        Interrupts.check();
        double bulge = piece.bulge(distance);
        if (bulge <= distance) {
            return bulge / distance;
        }
        Optional<PowerForm> form = PowerForm.of(piece);
        if (form.isPresent()) {
            return stepper.addInner(piece, form.get());
        }
        List<Bezier> halves = piece.halves();
        double stray = addInner(halves.get(0));
        vertices.add(piece.parameterAt(0.5), halves.get(1).point(0), stray);
        return addInner(halves.get(1));
    }
}
