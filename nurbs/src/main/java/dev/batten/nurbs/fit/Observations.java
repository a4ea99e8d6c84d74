package dev.batten.nurbs.fit;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The points of an approximation with their weights, and the way to and from the coordinates of its drafts. There the
 * points start at the origin and are about 1 in size. So a fit loses no digits far from zero, none of its squares
 * overflows, and a coordinate that all points share comes out exactly.
 */
final class Observations {
    /** A point of a curve may be off by this share of the largest coordinate, from rounding alone. */
    static final double NOISE = 1e-13;

    /** A tolerance must be this many times the noise, to leave the fit most of it. */
    private static final double FINEST = 16;

    /** Neighbours nearer than this share of the largest coordinate are the same point, but for rounding. */
    private static final double REPEAT = NOISE / 2;

    final double[] weights;

    private final DataPoints points;

    /** A power of two, so that scaling is exact. */
    private final double size;

    private Observations(DataPoints points, double[] weights) {
        this.points = points;
        this.weights = weights;
        double reach = 0;
        for (int i = 0; i < points.xyz.length; i++) {
            reach = Math.max(reach, Math.abs(points.xyz[i] - points.xyz[i % 3]));
        }
        size = Math.scalb(1.0, Math.getExponent(reach));
    }

    /** No weights count as all 1. Unless parameters are given, repeats are merged and inner points of no weight dropped. */
    static Observations weighted(List<Vec3> points, double[] weights, Draft.Ends ends, Target.Foot foot) {
        DataPoints all = DataPoints.of(points);
        if (weights.length > 0 && weights.length != all.size()) {
            throw new IllegalArgumentException("there are " + weights.length
                    + " weights, but there must be one for each of the " + all.size() + " points");
        }
        List<Vec3> kept = new ArrayList<>();
        double[] merged = new double[all.size() + 1];
        for (int i = 0; i < all.size(); i++) {
            double weight = weights.length == 0 ? 1 : weights[i];
            boolean counts = weight > 0 || i == all.size() - 1;
            if (i == 0
                    || foot == Target.Foot.FIXED
                    || (counts && all.get(i).distanceTo(kept.get(kept.size() - 1)) > REPEAT * all.magnitude)) {
                kept.add(all.get(i));
            }
            merged[kept.size() - 1] += weight;
        }
        Require.atLeast("the number of different points", kept.size(), 2);
        kept.set(kept.size() - 1, all.get(all.size() - 1));
        DataPoints data = ends.periodic() ? DataPoints.of(kept).closed() : DataPoints.of(kept);
        return new Observations(data, Arrays.copyOf(merged, data.size()));
    }

    Trail trail(Parameterization parameterization) {
        double[] xyz = new double[points.xyz.length];
        Arrays.setAll(xyz, i -> (points.xyz[i] - points.xyz[i % 3]) / size);
        return new Trail(points.parameters(parameterization), xyz);
    }

    /** By chord length, centripetal and uniform parameters, in that order. */
    List<Trail> usualTrailsBut(Parameterization tried) {
        return Stream.of(Parameterization.chordLength(), Parameterization.centripetal(), Parameterization.uniform())
                .filter(usual -> !usual.equals(tried))
                .map(this::trail)
                .toList();
    }

    /** The distance that a draft must keep, for its curve to keep the tolerance after rounding. */
    double allowance(Tolerance tolerance) {
        double noise = NOISE * points.magnitude;
        if (tolerance.distance() < FINEST * noise) {
            throw new ToleranceException(tolerance, FINEST * noise, "coordinates as large as " + points.magnitude);
        }
        return Math.min((tolerance.distance() - 2 * noise) / size, 1 / NOISE); // More makes no difference.
    }

    NurbsCurve curve(Draft draft) {
        double[] xyz = new double[draft.xyz.length];
        Arrays.setAll(xyz, i -> draft.xyz[i] * size + points.xyz[i % 3]);
        if (draft.ends.equals(Draft.Ends.PINNED)) {
            points.get(points.size() - 1).copyTo(xyz, draft.count() - 1);
        }
        NurbsCurve curve = NurbsCurve.fromCoordinates(KnotVector.of(draft.degree, draft.knots), xyz);
        return draft.ends.periodic() ? Ring.closedAt(curve.clamped(), curve.pointAt(draft.start())) : curve;
    }
}
