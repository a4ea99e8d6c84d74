package dev.batten.intersect;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One connected stretch of a curve that is within the tolerance of a line or a plane. */
public sealed interface Contact {
    /** A crossing or a tangency: a stretch that one point stands for. */
    abstract sealed class Point implements Contact {
        private final double u;
        private final Vec3 point;

        Point(double u, Vec3 point) {
            this.u = u;
            this.point = point;
        }

        /** Returns the parameter on the curve. */
        public double u() {
            return u;
        }

        /** Returns the point on the curve. */
        public Vec3 point() {
            return point;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point that
                    && (this instanceof Tangency) == (that instanceof Tangency)
                    && u == that.u
                    && point.equals(that.point);
        }

        @Override
        public int hashCode() {
            return Objects.hash(u, point);
        }

        @Override
        public String toString() {
            return getClass().getSimpleName() + "[u " + u + ", point " + point + "]";
        }
    }

    /** The curve meets it at an angle of 1e-6 or more throughout. The point is the closest approach. */
    final class Crossing extends Point {
        Crossing(double u, Vec3 point) {
            super(u, point);
        }
    }

    /** The angle between the curve and the line or plane falls below 1e-6. The point is where it is least. */
    final class Tangency extends Point {
        Tangency(double u, Vec3 point) {
            super(u, point);
        }
    }

    /** The curve lies in the line or plane. It is cut in two at the seam of a closed curve, or where it turns back on a line. */
    final class Overlap implements Contact {
        private final Interval u;

        Overlap(Interval u) {
            this.u = u;
        }

        /** Returns the stretch of the curve. */
        public Interval u() {
            return u;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Overlap that && u.equals(that.u);
        }

        @Override
        public int hashCode() {
            return u.hashCode();
        }

        @Override
        public String toString() {
            return "Overlap[u " + u + "]";
        }
    }
}
