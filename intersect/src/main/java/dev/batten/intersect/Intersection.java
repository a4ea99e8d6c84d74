package dev.batten.intersect;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One connected region of the pairs of parameters at which two curves are within the tolerance. */
public sealed interface Intersection {
    /** A crossing or a tangency: a region that one point stands for. */
    abstract sealed class Point implements Intersection {
        private final double u;
        private final double v;
        private final Vec3 point;

        Point(double u, double v, Vec3 point) {
            this.u = u;
            this.v = v;
            this.point = point;
        }

        /** Returns the parameter on the first curve. */
        public double u() {
            return u;
        }

        /** Returns the parameter on the second curve. */
        public double v() {
            return v;
        }

        /** Returns the point on the first curve. The one on the second is within the tolerance of it. */
        public Vec3 point() {
            return point;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point that
                    && (this instanceof Tangency) == (that instanceof Tangency)
                    && u == that.u
                    && v == that.v
                    && point.equals(that.point);
        }

        @Override
        public int hashCode() {
            return Objects.hash(u, v, point);
        }

        @Override
        public String toString() {
            return getClass().getSimpleName() + "[u " + u + ", v " + v + ", point " + point + "]";
        }
    }

    /** The curves meet at an angle of 1e-6 or more throughout. The point is their closest approach. */
    final class Crossing extends Point {
        Crossing(double u, double v, Vec3 point) {
            super(u, v, point);
        }
    }

    /** The angle between the tangents falls below 1e-6. The point is where it is least. */
    final class Tangency extends Point {
        Tangency(double u, double v, Vec3 point) {
            super(u, v, point);
        }
    }

    /** The curves run together, without the tails in which they slowly part. It is cut in two only at the seam of a closed curve, or where one curve turns back. */
    final class Overlap implements Intersection {
        private final Interval u;
        private final Interval v;
        private final boolean sameDirection;

        Overlap(Interval u, Interval v, boolean sameDirection) {
            this.u = u;
            this.v = v;
            this.sameDirection = sameDirection;
        }

        /** Returns the stretch of the first curve. */
        public Interval u() {
            return u;
        }

        /** Returns the stretch of the second curve. */
        public Interval v() {
            return v;
        }

        /** Tells whether v rises with u. If not, the start of {@link #u} meets the end of {@link #v}. */
        public boolean sameDirection() {
            return sameDirection;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Overlap that
                    && u.equals(that.u)
                    && v.equals(that.v)
                    && sameDirection == that.sameDirection;
        }

        @Override
        public int hashCode() {
            return Objects.hash(u, v, sameDirection);
        }

        @Override
        public String toString() {
            return "Overlap[u " + u + ", v " + v + ", sameDirection " + sameDirection + "]";
        }
    }
}
