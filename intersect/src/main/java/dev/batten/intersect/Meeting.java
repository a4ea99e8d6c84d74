package dev.batten.intersect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An intersection among many curves, with the two curves that it belongs to. */
public final class Meeting {
    private final int first;
    private final int second;
    private final Intersection intersection;

    Meeting(int first, int second, Intersection intersection) {
        this.first = first;
        this.second = second;
        this.intersection = intersection;
    }

    /** Returns the index of the curve that u belongs to. */
    public int first() {
        return first;
    }

    /** Returns the index of the curve that v belongs to. */
    public int second() {
        return second;
    }

    /** Returns where and how the two meet. */
    public Intersection intersection() {
        return intersection;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Meeting that
                && first == that.first
                && second == that.second
                && intersection.equals(that.intersection);
    }

    @Override
    public int hashCode() {
        return Objects.hash(first, second, intersection);
    }

    @Override
    public String toString() {
        return "Meeting[first " + first + ", second " + second + ", intersection " + intersection + "]";
    }
}
