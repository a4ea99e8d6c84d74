package dev.batten.intersect.internal;

import dev.batten.core.Vec3;

/**
 * Where two segments come closest: the parameter on each, and the way from the first place to the second.
 *
 * <p>The distance is good to rounding even for segments that are nearly parallel.
 */
record Approach(double s, double t, Vec3 offset) {
    static Approach ofChords(Piece a, Piece b) {
        return of(b.start.minus(a.start), a.chord, 0, b.chord, 0);
    }

    /** The segments are {@code s * first} and {@code between + t * second}, each parameter from its low to one more. */
    static Approach of(Vec3 between, Vec3 first, double lowS, Vec3 second, double lowT) {
        // Cross products keep the digits that the usual determinant of dot products cancels.
        Vec3 normal = first.cross(second);
        Vec3 scaled = normal.times(1 / first.dot(first)); // A fourth power of a tiny or huge model is out of range.
        double s = clamp(between.cross(second).dot(scaled) / normal.dot(scaled), lowS);
        double free = (s * first.dot(second) - between.dot(second)) / second.dot(second);
        double t = clamp(free, lowT);
        if (t != free) {
            s = clamp((between.dot(first) + t * first.dot(second)) / first.dot(first), lowS);
        }
        return new Approach(s, t, between.plus(second.times(t)).minus(first.times(s)));
    }

    /** NaN, from parallel segments or one of no length, becomes 0, which is as good as any value then. */
    private static double clamp(double value, double low) {
        return value < low ? low : value > low + 1 ? low + 1 : Double.isNaN(value) ? 0 : value;
    }

    /** Whether the pieces whose chords these are lie further apart than the distance, by their control points. */
    boolean separates(Piece a, Piece b, double distance) {
        double gap = Math.sqrt(offset.dot(offset));
        return gap > distance
                && (gap - a.bulge - b.bulge > distance
                        || -b.reach(offset.times(-1)) - a.reach(offset) > distance * gap);
    }
}
