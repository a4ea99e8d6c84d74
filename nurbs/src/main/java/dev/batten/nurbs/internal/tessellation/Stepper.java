package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.PowerForm;

/**
 * Steps along the pieces of a curve with chords that are nearly as long as the distance allows.
 *
 * <p>Over a step, the homogeneous curve is a parabola but for a small remainder. That parabola is a conic in space, whose
 * distance from the chord is known from its one inner control point. The bound holds for any degree, and is tight to a
 * few percent. This is the inner loop of tessellation, so its vectors are spelled out.
 */
final class Stepper {
    /** Steps aim at this share of the distance. Found by trial: more is undone by retries, less wastes vertices. */
    private static final double AIM = 0.88;

    /** A step that fails is mostly heading into a bend, so the one after its retry is shorter still. Found by trial. */
    private static final double SHRINK = 0.93;

    /** A chord with this load uses half the distance. Thinning has no use for it, so its stray is not worked out. */
    private static final double FULL = 0.25;

    private final Vertices vertices;
    private final double distance;

    /** The last step in the curve's own parameter, which is a good first step for the next piece. */
    private double stride;

    Stepper(Vertices vertices, double distance) {
        this.vertices = vertices;
        this.distance = distance;
    }

    /** Adds the vertices inside a piece, and returns the stray of the chord that is left to its end. */
    double addInner(Bezier piece, PowerForm form) {
        Track track = new Track(form, distance);
        double[] value = track.value;
        double[] bend = track.bend;
        Vec3 middle = piece.origin().plus(form.middle());
        double from = piece.parameterAt(0);
        double halfWidth = (piece.parameterAt(1) - from) / 2;
        double s = -1;
        double aw = track.atStart(3);
        double ax = track.atStart(0) / aw, ay = track.atStart(1) / aw, az = track.atStart(2) / aw;
        double step = stride > track.cautiousStep * halfWidth ? stride / halfWidth : track.cautiousStep;
        double nextStep = step;
        while (true) {
            double h = step;
            if (s + 2 * step > 1) {
                h = s + step >= 1 ? 1 - s : (1 - s) / 2; // Two even chords at the end, and no sliver.
            }

            // Horner's rule, for the point b at the end of the step and the bend g at its middle.
            double end = s + h;
            double half = s + h / 2;
            int at = bend.length - 4;
            double bx = value[at + 8] * end + value[at + 4], by = value[at + 9] * end + value[at + 5];
            double bz = value[at + 10] * end + value[at + 6], bw = value[at + 11] * end + value[at + 7];
            double gx = bend[at], gy = bend[at + 1], gz = bend[at + 2], gw = bend[at + 3];
            for (; at > 0; at -= 4) {
                bx = bx * end + value[at];
                by = by * end + value[at + 1];
                bz = bz * end + value[at + 2];
                bw = bw * end + value[at + 3];
                gx = gx * half + bend[at - 4];
                gy = gy * half + bend[at - 3];
                gz = gz * half + bend[at - 2];
                gw = gw * half + bend[at - 1];
            }
            bx *= end; // The constant term is the middle: the origin, with weight 1.
            by *= end;
            bz *= end;
            bw = bw * end + 1;

            // Seen from the start a, the conic's end is c with weight bw, and its inner point c / 2 - h² g with kw.
            double cx = bx - ax * bw, cy = by - ay * bw, cz = bz - az * bw;
            gx -= ax * gw;
            gy -= ay * gw;
            gz -= az * gw;
            double kw = (aw + bw) / 2 - h * h * gw;
            double h4 = h * h * (h * h);
            double chord = square(cx, cy, cz);
            double aside;
            if (16 * h4 * square(gx, gy, gz) < chord && kw > 0.75 * bw) {
                aside = square(gy * cz - gz * cy, gz * cx - gx * cz, gx * cy - gy * cx);
            } else { // The inner point may lie beyond an end of the chord, so its whole offset counts.
                double offset = Math.sqrt(square(gx, gy, gz)) + Math.abs(gw) * Math.sqrt(chord) / bw;
                aside = offset * offset;
                chord = 1;
            }

            // The conic goes at most halfway out to that point. Load is the square of the share of the room it uses.
            double lighter = aw < bw ? aw : bw;
            double lightest = kw < lighter ? kw : lighter;
            double remainder = track.remainder(h);
            double room = lightest - remainder;
            double load = aside * h4 / (4 * chord * (room * room));
            if (!(load <= 1 && room > 0)) {
                step = h * (room > 0 ? Math.max(0.5, Math.sqrt(AIM / Math.sqrt(load))) : 0.5);
                nextStep = SHRINK * step;
                continue;
            }
            double stray = load > FULL ? 1 : (Math.sqrt(load) * room + remainder) / lightest;
            if (h == 1 - s) {
                stride = step * halfWidth;
                return stray;
            }
            double inverse = 1 / bw;
            ax = bx * inverse;
            ay = by * inverse;
            az = bz * inverse;
            aw = bw;
            s = end;
            double u = from + (s + 1) * halfWidth;
            vertices.add(u, middle.x() + distance * ax, middle.y() + distance * ay, middle.z() + distance * az, stray);

            // The load goes as h⁴; the tangent to that law gives the ideal step without a root. It steers the step
            // after next, so that the processor can start on the next before this one is finished.
            if (h == step) {
                step = nextStep;
                nextStep = h * (1.25 - 0.25 / (AIM * AIM) * load);
            }
        }
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
