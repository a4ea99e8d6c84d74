package dev.batten.cli;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Approximator;
import dev.batten.nurbs.fit.Deviation;
import dev.batten.nurbs.fit.Interpolator;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits one block of points: to a tolerance, with a number of control points, or else through them all. */
record Fitter(
        int degree,
        Parameterization parameterization,
        boolean closed,
        @Nullable Tolerance tolerance,
        @Nullable Integer controlPoints) {
    record Fit(NurbsCurve curve, int points, Deviation deviation, List<String> notes) {
        String summary(LengthUnit unit) {
            return "degree " + curve.degree() + ", "
                    + Text.count(curve.knots().controlPointCount(), "control point") + " for "
                    + Text.count(points, "point") + ", largest deviation " + Text.rounded(deviation.largest(), 3) + " "
                    + unit.symbol() + ", RMS " + Text.rounded(deviation.rms(), 3) + " " + unit.symbol();
        }
    }

    Fitter {
        Require.between("the degree", degree, 1, KnotVector.MAX_DEGREE);
    }

    Fit fit(List<Vec3> given) {
        List<String> notes = new ArrayList<>();
        List<Vec3> points = withoutRepeats(given);
        if (points.size() < given.size()) {
            notes.add(Text.count(given.size() - points.size(), "point") + " repeated in a row dropped");
        }
        Require.atLeast("the number of different points", points.size(), 2);

        // A closed curve takes its points round again, and a fit to a tolerance is free to add control points.
        int possible = closed || tolerance != null ? degree : Math.min(degree, points.size() - 1);
        if (possible < degree) {
            notes.add("degree lowered from " + degree + " to " + possible + ", as there are only " + points.size()
                    + " points");
        }
        NurbsCurve curve = fit(points, possible);
        return new Fit(curve, points.size(), Deviation.of(curve, points), notes);
    }

    private NurbsCurve fit(List<Vec3> points, int possibleDegree) {
        Approximator open = Approximator.ofDegree(possibleDegree).withParameterization(parameterization);
        Approximator approximator = closed ? open.closed() : open;
        if (tolerance != null) {
            return approximator.within(points, tolerance);
        } else if (controlPoints != null) {
            return approximator.leastSquares(points, controlPoints);
        }
        Interpolator interpolator = Interpolator.ofDegree(possibleDegree).withParameterization(parameterization);
        return (closed ? interpolator.closed() : interpolator).through(points);
    }

    private static List<Vec3> withoutRepeats(List<Vec3> points) {
        int[] kept = IntStream.range(0, points.size())
                .filter(i -> i == 0 || !points.get(i).equals(points.get(i - 1)))
                .toArray();
        return kept.length == points.size()
                ? points
                : IntStream.of(kept).mapToObj(points::get).toList();
    }
}
