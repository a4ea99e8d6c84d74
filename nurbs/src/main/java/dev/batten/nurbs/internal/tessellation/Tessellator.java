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
    /** Room for the vertices of a typical span, so that the array seldom has to grow. */
    private static final int GUESS_PER_SPAN = 32;

    /** Ten megabytes of vertices. More are counted first, and stored only once they are known to keep the limit. */
    private static final int FIRST_ROOM = 1 << 18;

    private final Spline spline;
    private final double distance;
    private final Vertices vertices;

    private Tessellator(Spline spline, double distance, Vertices vertices) {
        this.spline = spline;
        this.distance = distance;
        this.vertices = vertices;
    }

    public static Vertices tessellate(Spline spline, Tolerance tolerance, Limits limits) {
        double magnitude = spline.magnitude();
        Precision.require(tolerance, magnitude);
        double distance = tolerance.distance() - Precision.OF_POINTS / 2 * magnitude;
        int[] spans = spline.spans();
        // Thinning may yet remove the vertices at the knots, so they do not count against the limit until then.
        LongConsumer limit = count -> limits.check(Limit.OUTPUT_POINTS, count - spans.length);
        long room = FIRST_ROOM + (long) spans.length;
        Vertices vertices = new Vertices((int) Math.min(room, (long) GUESS_PER_SPAN * spans.length), room, limit);
        new Tessellator(spline, distance, vertices).walk(spans);
        if (!vertices.isComplete()) {
            vertices = new Vertices(vertices.size(), vertices.size(), limit);
            new Tessellator(spline, distance, vertices).walk(spans);
        }
        Thinning.thin(vertices, distance);
        limits.check(Limit.OUTPUT_POINTS, vertices.size());
        return vertices;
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
        double bulge = piece.bulge();
        if (bulge <= distance) {
            return bulge;
        }
        Optional<PowerForm> form = PowerForm.of(piece);
        if (form.isPresent()) {
            return new Stepper(piece, form.get(), distance).addInner(vertices, bulge);
        }
        List<Bezier> halves = piece.halves();
        double stray = addInner(halves.get(0));
        vertices.add(piece.parameterAt(0.5), halves.get(1).point(0), stray);
        return addInner(halves.get(1));
    }
}
