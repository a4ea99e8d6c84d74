package dev.batten.io.step;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.spi.FormatException;
import java.util.Optional;

/** Points, directions, and the frames that are built from them. */
final class Placements {
    /** A reference direction at a smaller sine to the axis gives no direction across it. */
    private static final double PARALLEL = 1e-12;

    /** The attributes of an operator after its names, of which schemas differ in the number. */
    private static final int OPERATOR_ATTRIBUTES = 5;

    private Placements() {}

    /** Reads a reference to a point. */
    static Vec3 point(Attributes attributes) throws FormatException {
        return attributes.vector(Kind.CARTESIAN_POINT);
    }

    /** Reads a list of points, as x0 y0 z0 x1 y1 z1 and so on. */
    static double[] points(Attributes list) throws FormatException {
        double[] xyz = new double[3 * list.remaining()];
        for (int i = 0; list.hasNext(); i++) {
            point(list).copyTo(xyz, i);
        }
        return xyz;
    }

    static Vec3 vector(Instance vector) throws FormatException {
        Attributes attributes = vector.attributes();
        return unit(attributes).times(attributes.real());
    }

    private static Vec3 unit(Attributes attributes) throws FormatException {
        Vec3 ratios = attributes.vector(Kind.DIRECTION);
        return Math.abs(ratios.length() - 1) <= Math.ulp(1.0) ? ratios : ratios.normalized(); // A unit keeps its bits.
    }

    private static Optional<Vec3> direction(Attributes attributes) throws FormatException {
        return attributes.skipsNothing() ? Optional.empty() : Optional.of(unit(attributes));
    }

    static Axes axes(Instance placement) throws FormatException {
        if (placement.kind() != Kind.AXIS2_PLACEMENT_3D && placement.kind() != Kind.AXIS2_PLACEMENT_2D) {
            throw placement.refusal("it is used as a placement, but is none");
        }
        Attributes attributes = placement.attributes();
        Vec3 origin = point(attributes);
        Vec3 z = placement.kind() == Kind.AXIS2_PLACEMENT_2D
                ? Vec3.Z
                : direction(attributes).orElse(Vec3.Z);
        return axes(origin, z, direction(attributes));
    }

    private static Axes axes(Vec3 origin, Vec3 z, Optional<Vec3> reference) {
        Vec3 towards = reference
                .filter(x -> z.cross(x).length() > PARALLEL)
                .orElseGet(() -> z.cross(Vec3.X).length() > PARALLEL ? Vec3.X : Vec3.Y);
        double along = towards.dot(z);
        Vec3 x = Math.abs(along) <= Math.ulp(1.0)
                ? towards
                : towards.minus(z.times(along)).normalized();
        return Axes.of(origin, x, z.cross(x));
    }

    /** Returns the map that lays one frame on another. Each has its own scale, as for {@link #frame}. */
    static Transform between(Instance from, double fromScale, Instance to, double toScale) throws FormatException {
        Transform origin = frame(from, fromScale);
        Transform target = frame(to, toScale);
        return origin.equals(Transform.IDENTITY) ? target : origin.inverse().then(target);
    }

    /** Returns the map out of a placement's or an operator's frame, whose origin is scaled to the drawing's unit. */
    static Transform frame(Instance frame, double scale) throws FormatException {
        if (frame.kind() == Kind.CARTESIAN_TRANSFORMATION_OPERATOR_3D) {
            return operator(frame, scale);
        }
        Axes axes = axes(frame);
        return Transform.of(axes.x(), axes.y(), axes.normal(), axes.origin().times(scale));
    }

    /** Unlike a placement, an operator may scale, and mirrors if its second axis says so. */
    private static Transform operator(Instance operator, double scale) throws FormatException {
        Attributes attributes = operator.attributes("CARTESIAN_TRANSFORMATION_OPERATOR", 0);
        attributes.skip(attributes.remaining() - OPERATOR_ATTRIBUTES);
        Optional<Vec3> first = direction(attributes);
        Optional<Vec3> second = direction(attributes);
        Vec3 origin = point(attributes).times(scale);
        double factor = attributes.skipsNothing() ? 1 : Require.positive("the scale", attributes.real());
        Vec3 z = direction(operator.isComplex() ? operator.attributes() : attributes)
                .orElse(Vec3.Z);
        Axes axes = axes(origin, z, first);
        double side = second.isPresent() && second.get().dot(axes.y()) < 0 ? -1 : 1;
        return Transform.of(axes.x().times(factor), axes.y().times(side * factor), z.times(factor), origin);
    }
}
