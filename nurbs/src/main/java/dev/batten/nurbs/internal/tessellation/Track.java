package dev.batten.nurbs.internal.tessellation;

import dev.batten.nurbs.internal.bezier.PowerForm;

/**
 * A piece made ready for {@link Stepper}: its power form and its second derivative, with bounds on the next two. Lengths
 * are in units of the distance allowed, which keeps their fourth powers in range.
 */
final class Track {
    /** The largest |s (s - 1/2) (s - 1)| / 3! on the unit interval: what a unit third derivative leaves of a unit step. */
    private static final double CUBIC_REMAINDER = 1 / (72 * Math.sqrt(3));

    /** Likewise for the fourth: s (1 - s) is at most 1/4, times a quarter of a mean of (s - 1/2)² that is at most 1/12. */
    private static final double QUARTIC_REMAINDER = 1.0 / 192;

    /** For each power in turn, xw, yw, zw and w. */
    final double[] value;

    /** A quarter of the second derivative of that. */
    final double[] bend;

    /** A step that would about do even if all of the second derivative pointed sideways. */
    final double cautiousStep;

    private final double cubic;
    private final double quartic;

    /** Uses up the form. */
    Track(PowerForm form, double distance) {
        value = form.coefficients();
        bend = new double[value.length - 8];
        double scale = 1 / distance;
        double radius = 0;
        for (int at = 4; at < value.length; at += 4) {
            value[at] *= scale;
            value[at + 1] *= scale;
            value[at + 2] *= scale;
            radius += length(value, at);
        }
        radius /= form.lightest();
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int k = 2, at = 0; at < bend.length; k++, at += 4) {
            double factor = k * (k - 1) / 4.0;
            bend[at] = factor * value[at + 8];
            bend[at + 1] = factor * value[at + 9];
            bend[at + 2] = factor * value[at + 10];
            bend[at + 3] = factor * value[at + 11];
            // A change in the weight counts times the distance from the middle.
            double size = 4 * (length(bend, at) + radius * Math.abs(bend[at + 3]));
            second += size;
            third += (k - 2) * size;
            fourth += (k - 2) * (k - 3) * size;
        }
        cautiousStep = Math.sqrt(8 / second);
        cubic = CUBIC_REMAINDER * third;
        quartic = QUARTIC_REMAINDER * fourth;
    }

    private static double length(double[] c, int at) {
        return Math.sqrt(c[at] * c[at] + c[at + 1] * c[at + 1] + c[at + 2] * c[at + 2]);
    }

    /** One of the four homogeneous coordinates at s = -1. */
    double atStart(int component) {
        double sum = 0;
        for (int at = value.length - 4 + component; at >= 0; at -= 4) {
            sum = value[at] - sum;
        }
        return sum;
    }

    /** How far the homogeneous curve can be, over a step, from the parabola with its ends and its middle bend. */
    double remainder(double step) {
        return step * step * step * (cubic + step * quartic);
    }
}
