package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Chord;
import dev.batten.nurbs.internal.bezier.PowerForm;

/**
 * Steps along one piece with chords that are nearly as long as the distance allows.
 *
 * <p>Over a step, the homogeneous curve is the parabola through its two ends and its middle, but for a remainder that the
 * third derivative bounds. That parabola is a conic in space, whose distance from the chord is known from its one inner
 * control point. So two evaluations give a bound for any degree, and it is tight to a few percent.
 */
final class Stepper {
    /** The largest |s (s - 1/2) (s - 1)| / 3! on the unit interval: the remainder of a unit step and third derivative. */
    private static final double REMAINDER = 1 / (72 * Math.sqrt(3));

    /** Steps aim at this share of the distance. Found by trial: more is undone by retries, less wastes vertices. */
    private static final double AIM = 0.9;

    /** Near an inflection a stray says little about a longer step, so none grows by more than this. */
    private static final double GROWTH = 2;

    private final Bezier piece;
    private final double[] c;
    private final Vec3 middle;
    private final double distance;
    private final double remainder;

    Stepper(Bezier piece, PowerForm form, double distance) {
        this.piece = piece;
        this.distance = distance;
        c = form.coefficients();
        middle = form.middle();
        double radius = 0;
        double third = 0;
        double thirdOfWeight = 0;
        for (int k = 1; 4 * k < c.length; k++) {
            double size = Vec3.of(c[4 * k], c[4 * k + 1], c[4 * k + 2]).length();
            radius += size / form.lightest();
            third += k * (k - 1.0) * (k - 2) * size;
            thirdOfWeight += k * (k - 1.0) * (k - 2) * Math.abs(c[4 * k + 3]);
        }
        remainder = REMAINDER * (third + radius * thirdOfWeight);
    }

    /** Adds the vertices inside the piece, and returns the stray of the chord that is left to its end. */
    double addInner(Vertices vertices, double bulge) {
        double s = -1;
        double step = 2 * Math.sqrt(distance / bulge);
        Vec3 start = piece.offset(0).minus(middle);
        double ax = start.x();
        double ay = start.y();
        double az = start.z();
        double aw = weightAtStart();
        while (true) {
            double left = 1 - s;
            double h = left <= step ? left : left < 2 * step ? left / 2 : step; // Two even chords, and no sliver.
            double end = s + h;
            double half = s + h / 2;
            double bx = 0, by = 0, bz = 0, bw = 0;
            double mx = 0, my = 0, mz = 0, mw = 0;
            for (int at = c.length - 4; at >= 0; at -= 4) {
                bx = bx * end + c[at];
                by = by * end + c[at + 1];
                bz = bz * end + c[at + 2];
                bw = bw * end + c[at + 3];
                mx = mx * half + c[at];
                my = my * half + c[at + 1];
                mz = mz * half + c[at + 2];
                mw = mw * half + c[at + 3];
            }
            Vec3 a = Vec3.of(ax, ay, az);
            Vec3 b = Vec3.of(bx, by, bz).times(1 / bw);
            Vec3 chord = b.minus(a);
            Vec3 control = Vec3.of(mx, my, mz).minus(a.times(mw)).times(2).minus(chord.times(bw / 2));
            double stray = stray(chord, control, 2 * mw - (aw + bw) / 2, aw < bw ? aw : bw, h);
            double factor = Math.sqrt(AIM * distance / stray);
            step = h * (factor > GROWTH ? GROWTH : factor > 1 / GROWTH ? factor : 1 / GROWTH);
            if (stray <= distance) {
                if (h == left) {
                    return stray;
                }
                vertices.add(piece.parameterAt((end + 1) / 2), piece.origin().plus(middle.plus(b)), stray);
                s = end;
                ax = b.x();
                ay = b.y();
                az = b.z();
                aw = bw;
            }
        }
    }

    private double weightAtStart() {
        double weight = 0;
        for (int at = c.length - 1; at > 0; at -= 4) {
            weight = c[at] - weight;
        }
        return weight;
    }

    /** Takes the conic's inner control point, relative to the chord's start and times its weight. */
    private double stray(Vec3 chord, Vec3 control, double weight, double endWeight, double h) {
        if (!(weight > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double offChord = new Chord(Vec3.ZERO, chord.times(weight)).distanceTo(control);
        return offChord / (weight + endWeight) + remainder * h * h * h / (weight < endWeight ? weight : endWeight);
    }
}
