package dev.batten.intersect;

import dev.batten.core.Vec3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The points at which two curves come closest. */
public final class ClosestPair {
    private final double u;
    private final double v;
    private final Vec3 onFirst;
    private final Vec3 onSecond;

    ClosestPair(double u, double v, Vec3 onFirst, Vec3 onSecond) {
        this.u = u;
        this.v = v;
        this.onFirst = onFirst;
        this.onSecond = onSecond;
    }

    /** Returns the parameter on the first curve. */
    public double u() {
        return u;
    }

    /** Returns the parameter on the second curve. */
    public double v() {
        return v;
    }

    /** Returns the point on the first curve. */
    public Vec3 onFirst() {
        return onFirst;
    }

    /** Returns the point on the second curve. */
    public Vec3 onSecond() {
        return onSecond;
    }

    /** Returns the distance between the two points. */
    public double distance() {
        return onFirst.distanceTo(onSecond);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClosestPair that
                && u == that.u
                && v == that.v
                && onFirst.equals(that.onFirst)
                && onSecond.equals(that.onSecond);
    }

    @Override
    public int hashCode() {
        return Objects.hash(u, v, onFirst, onSecond);
    }

    @Override
    public String toString() {
        return "ClosestPair[u " + u + ", v " + v + ", onFirst " + onFirst + ", onSecond " + onSecond + "]";
    }
}
