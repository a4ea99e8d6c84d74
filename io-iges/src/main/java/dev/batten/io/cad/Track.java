package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import java.util.List;

/** A curve as a file defines it, from which trims and vertices cut a {@link Stretch}. It may have no ends. */
public interface Track {
    Interval ENDLESS = Interval.of(-Rounding.LARGEST, Rounding.LARGEST);

    /**
     * Ends nearer than this share of the track's size meet. It can be generous, as it is asked only when a stretch makes
     * no sense unless it passes them.
     */
    double CLOSING_GAP = 1e-3;

    Interval range();

    Vec3 pointAt(double u);

    /** Returns the parameter of a point on the track, or near it. */
    double parameterOf(Vec3 point);

    /** Adds the curves that run from one parameter in the range to another, which is lower if they run backwards. */
    void cut(double from, double to, List<Curve> out);

    /** Returns the most curves that a cut can give. */
    default long pieces() {
        return 1;
    }

    default boolean isBounded() {
        return !range().equals(ENDLESS);
    }

    default boolean isClosed() {
        return isBounded() && pointAt(range().start()).distanceTo(pointAt(range().end())) <= CLOSING_GAP * size();
    }

    /** Returns how far a bounded track reaches from its start, roughly. */
    default double size() {
        Vec3 start = pointAt(range().start());
        double size = 0;
        for (int fifth = 1; fifth <= 5; fifth++) {
            size = Math.max(size, start.distanceTo(pointAt(range().at(fifth / 5.0))));
        }
        return size;
    }

    /** Adds what {@link #cut} does, for a closed track and parameters of which the higher lies in the next turn. */
    default void cutAcrossSeam(double from, double to, List<Curve> out) {
        double period = range().length();
        if (from < to) {
            cut(from, range().end(), out);
            cut(range().start(), range().clamp(to - period), out);
        } else {
            cut(range().clamp(from - period), range().start(), out);
            cut(range().end(), to, out);
        }
    }
}
