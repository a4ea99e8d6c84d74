package dev.batten.nurbs.internal.length;

import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.PowerForm;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The length of a spline, with a bound. A piece is integrated where {@link Speed} can vouch for that, and halved where
 * not. At a cusp that never succeeds, but there the chord and the control polygon close in on the length.
 */
public record BoundedLength(Spline spline) implements Ruler {
    /** The share of the control polygon's length that rounding may cost: about a hundred roundings in each span. */
    private static final double ROUNDING = 5e-15;

    /** The whole length. Half of the tolerance is left to rounding, and the spans share the other half equally. */
    public double total(Tolerance tolerance) {
        requireAttainable(tolerance, 2);
        int[] spans = spline.spans();
        double error = tolerance.distance() / 2 / spans.length;
        Sum sum = new Sum();
        for (int span : spans) {
            sum.add(length(span, spline.knots().get(span), spline.knots().get(span + 1), error));
        }
        return sum.value();
    }

    /** Refuses a tolerance unless one of so many parts of it covers the rounding. */
    public void requireAttainable(Tolerance tolerance, int parts) {
        double polygon = 0;
        for (int i = 0, before = -1; i < spline.count(); i++) {
            if (spline.weight(i) > 0) {
                polygon += before < 0 ? 0 : spline.point(i).distanceTo(spline.point(before));
                before = i;
            }
        }
        if (tolerance.distance() < parts * ROUNDING * polygon) {
            throw new ToleranceException(tolerance, parts * ROUNDING * polygon, "a length of up to " + polygon);
        }
    }

    @Override
    public double length(int span, double from, double to, double error) {
        return from == to ? 0 : length(Bezier.of(spline, span, from, to), error);
    }

    private static double length(Bezier piece, double error) {
        Interrupts.check();
        Optional<PowerForm> form = piece.degree() == 1 ? Optional.empty() : PowerForm.of(piece);
        OptionalDouble integral = form.isPresent() ? new Speed(form.get()).integral(error) : OptionalDouble.empty();
        return integral.isPresent() ? integral.getAsDouble() : bracketed(piece, error);
    }

    private static double bracketed(Bezier piece, double error) {
        Vec3 start = piece.offset(0);
        double chord = start.distanceTo(piece.offset(piece.degree()));
        double polygon = piece.polygonLength();
        // No halving can narrow the bracket below the rounding of its sums, or of the control points themselves.
        double rounding = 2 * piece.degree() * Rounding.UNIT;
        if (polygon - chord <= Math.max(2 * error, rounding * polygon) || polygon <= rounding * start.length()) {
            return (polygon + chord) / 2;
        }
        List<Bezier> halves = piece.halves();
        return length(halves.get(0), error / 2) + length(halves.get(1), error / 2);
    }
}
