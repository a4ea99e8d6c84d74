package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Two signs of a loop in a draft: its tangent turns further than it did, or it crosses itself. */
final class Loops {
    /** Half the turning that a new loop or fold adds at the least. */
    static final double HALF_FOLD = Math.PI / 2;

    /** Crossings are counted on the whole draft after each change, so only on up to this many spans. */
    private static final int MOST_SPANS = 100;

    /** A tangled trail takes quadratic time, so only up to this many points. */
    private static final int MOST_POINTS = 5000;

    /** Places taken in each span. A cubic's velocity is near enough to linear between two to hide no loop. */
    private static final int PLACES = 8;

    /** Pieces cross only if they lie in one plane, to this share of their distance. In space they pass each other by. */
    private static final double COPLANAR = 1e-6;

    /** Crossings are sought on pieces this many times finer, since the loop at a sharp corner is small. */
    private static final int FINER = 4;

    private Loops() {}

    /** The angle through which the tangent turns in all, whichever way. A new loop or fold adds π at the least. */
    static double turning(Draft draft) {
        Cursor cursor = new Cursor(draft);
        Vec3 previous = cursor.moveTo(draft.start()).velocity();
        double total = 0;
        for (int i = 1; i <= PLACES * draft.spans(); i++) {
            Vec3 next = cursor.moveTo(draft.parameterAt(i, PLACES)).velocity();
            total += StrictMath.atan2(previous.cross(next).length(), previous.dot(next));
            previous = next;
        }
        return total;
    }

    static boolean canCount(Draft draft) {
        return draft.spans() <= MOST_SPANS;
    }

    /** How often the draft crosses itself, or 0 if it is too long to tell. */
    static int crossings(Draft draft) {
        return crossings(draft, new BitSet());
    }

    /** Also marks the spans that cross. */
    static int crossings(Draft draft, BitSet spans) {
        if (!canCount(draft)) {
            return 0;
        }
        int pieces = FINER * PLACES;
        Cursor cursor = new Cursor(draft);
        int last = pieces * draft.spans();
        return crossings(
                last,
                i -> cursor.moveTo(draft.parameterAt(draft.ends.periodic() ? i % last : i, pieces))
                        .point(),
                piece -> spans.set(piece / pieces));
    }

    /** How often a fit may cross itself: as often as its trail does, or freely if that is too long to tell. */
    static int crossings(Trail trail) {
        return trail.size() > MOST_POINTS ? Integer.MAX_VALUE : crossings(trail.size() - 1, trail::point, piece -> {});
    }

    private static int crossings(int pieces, IntFunction<Vec3> corners, IntConsumer crossing) {
        Vec3[] points = new Vec3[pieces + 1];
        Arrays.setAll(points, corners);
        double[] lengths = new double[pieces + 1];
        for (int i = 1; i <= pieces; i++) {
            lengths[i] = lengths[i - 1] + points[i].distanceTo(points[i - 1]);
        }
        int count = 0;
        for (int i = 0; i < pieces; i++) {
            for (int j = i + 2; j < pieces; j++) {
                // The path cannot come back within reach of piece i before it has run the distance that lies between.
                double clear = points[j].distanceTo(points[i]) - (lengths[i + 1] - lengths[i]);
                if (clear > lengths[j + 1] - lengths[j]) {
                    int found = Arrays.binarySearch(lengths, j + 1, pieces + 1, lengths[j] + clear);
                    j = Math.max(j, (found < 0 ? -found - 1 : found) - 2);
                } else if (cross(points[i], points[i + 1], points[j], points[j + 1])) {
                    crossing.accept(i);
                    crossing.accept(j);
                    count++;
                }
            }
        }
        return count;
    }

    private static boolean cross(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        Vec3 first = b.minus(a);
        Vec3 second = d.minus(c);
        Vec3 normal = first.cross(second);
        return first.cross(c.minus(a)).dot(first.cross(d.minus(a))) < 0
                && second.cross(a.minus(c)).dot(second.cross(b.minus(c))) < 0
                && Math.abs(normal.dot(c.minus(a))) <= COPLANAR * normal.length() * c.distanceTo(a);
    }
}
