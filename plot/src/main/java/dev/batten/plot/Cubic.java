package dev.batten.plot;

import dev.batten.core.Vec3;
import java.util.List;

/** A cubic Bézier curve, as SVG draws them. */
record Cubic(Vec3 start, Vec3 first, Vec3 second, Vec3 end) {
    /**
     * Returns the cubic from the first point to the last that comes nearest, by least squares, to each point at its
     * share of the way. With under two distinct shares between the ends, its inner control points are not finite.
     */
    static Cubic fittedTo(List<Vec3> points, double[] shares) {
        Vec3 start = points.get(0);
        Vec3 end = points.get(points.size() - 1);
        double aa = 0;
        double ab = 0;
        double bb = 0;
        Vec3 alongA = Vec3.ZERO;
        Vec3 alongB = Vec3.ZERO;
        for (int i = 0; i < shares.length; i++) {
            double t = shares[i];
            double a = 3 * t * (1 - t) * (1 - t);
            double b = 3 * t * t * (1 - t);
            // Relative to the start, so that no digits are lost far from the origin.
            Vec3 rest = points.get(i).minus(start).minus(end.minus(start).times(t * t * t));
            aa += a * a;
            ab += a * b;
            bb += b * b;
            alongA = alongA.plus(rest.times(a));
            alongB = alongB.plus(rest.times(b));
        }
        double inverse = 1 / (aa * bb - ab * ab);
        Vec3 first = alongA.times(bb).minus(alongB.times(ab)).times(inverse);
        Vec3 second = alongB.times(aa).minus(alongA.times(ab)).times(inverse);
        return new Cubic(start, start.plus(first), start.plus(second), end);
    }

    Vec3 pointAt(double t) {
        Vec3 middle = first.towards(second, t);
        Vec3 early = start.towards(first, t).towards(middle, t);
        Vec3 late = middle.towards(second.towards(end, t), t);
        return early.towards(late, t);
    }
}
