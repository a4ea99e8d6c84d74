package dev.batten.io.iges;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Ellipses;
import dev.batten.io.cad.Locus;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Sense;
import dev.batten.io.cad.Splines;
import dev.batten.io.cad.Stretch;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.spi.FormatException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the entities that are single curves, in their definition space. */
final class Curves {
    /** A range printed with six digits misses the knots' own by less than this share. */
    private static final double ROUNDED_RANGE = 1e-5;

    private final double resolution;
    private final Splines splines;
    private final Notes notes;

    Curves(double resolution, Splines splines, Notes notes) {
        this.resolution = resolution;
        this.splines = splines;
        this.notes = notes;
    }

    /** Returns the curve, or nothing if it has no length. */
    Optional<? extends Curve> read(Entity entity, Fields fields) throws FormatException {
        return switch (entity.type) {
            case Type.ARC -> arc(entity, fields);
            case Type.CONIC -> conic(entity, fields);
            case Type.COPIOUS_DATA -> polyline(fields);
            case Type.LINE -> line(entity, fields);
            case Type.PIECEWISE_CUBIC -> PiecewiseCubic.read(fields, resolution, splines);
            default -> Optional.of(spline(entity, fields));
        };
    }

    private Optional<Segment> line(Entity entity, Fields fields) throws FormatException {
        Vec3 start = point(fields);
        Vec3 end = point(fields);
        if (entity.form != 0) {
            notes.count("unbounded line", "cut to the two points given", entity);
        }
        return start.equals(end) ? Optional.empty() : Optional.of(Segment.of(start, end));
    }

    static Vec3 point(Fields fields) throws FormatException {
        return Vec3.of(fields.real(), fields.real(), fields.real());
    }

    private Optional<Curve> arc(Entity entity, Fields fields) throws FormatException {
        double z = fields.real();
        Vec3 centre = Vec3.of(fields.real(), fields.real(), z);
        Vec3 start = Vec3.of(fields.real(), fields.real(), z);
        Vec3 end = Vec3.of(fields.real(), fields.real(), z);
        double radius = start.distanceTo(centre);
        if (radius == 0) {
            return Optional.empty();
        } else if (Math.abs(end.distanceTo(centre) - radius) > Math.max(resolution, ROUNDED_RANGE * radius)) {
            notes.count("arc", "whose end is off the circle read with the start's radius", entity);
        }
        return between(new Locus.Ellipse(new Axes(centre, Vec3.X, Vec3.Y), radius, radius), start, end);
    }

    private Optional<Curve> conic(Entity entity, Fields fields) throws FormatException {
        ConicEquation equation = new ConicEquation(
                fields.real(), fields.real(), fields.real(), fields.real(), fields.real(), fields.real());
        double z = fields.real();
        Vec3 start = Vec3.of(fields.real(), fields.real(), z);
        Vec3 end = Vec3.of(fields.real(), fields.real(), z);
        return between(equation.locus(entity.form, start, end), start, end);
    }

    /** Circles and ellipses run counterclockwise, and are whole if their ends coincide. */
    private Optional<Curve> between(Locus locus, Vec3 start, Vec3 end) {
        double from = locus.parameterOf(start);
        double to = locus.parameterOf(end);
        boolean whole = locus.isClosed()
                && start.distanceTo(end) <= resolution
                && Math.abs(Math.IEEEremainder(to - from, Ellipses.TURN)) <= Ellipses.SLIVER;
        List<Curve> curves =
                Stretch.between(locus, from, whole ? from : to, Sense.RISING).curves();
        return curves.stream().findFirst();
    }

    /** The first parameter says how the points are laid out, and is believed where the form disagrees. */
    private static Optional<Polyline> polyline(Fields fields) throws FormatException {
        int layout = fields.integer();
        if (layout < 1 || layout > 3) {
            throw fields.refusal("parameter 1 is " + layout + ", but must be 1, 2 or 3");
        }
        int stride = layout == 1 ? 2 : layout == 2 ? 3 : 6;
        double[] xyz = new double[3 * fields.count(stride)];
        double z = layout == 1 ? fields.real() : 0;
        double[] values = fields.reals(xyz.length / 3 * stride);
        Arrays.setAll(xyz, i -> i % 3 < stride ? values[i / 3 * stride + i % 3] : z);
        return xyz.length < 6 ? Optional.empty() : Optional.of(Polyline.fromCoordinates(xyz));
    }

    private NurbsCurve spline(Entity entity, Fields fields) throws FormatException {
        int count = fields.count(5) + 1;
        int degree = fields.integer();
        splines.checkSize(degree, count);
        boolean polynomial = fields.skip(2).integer() == 1;
        double[] knots = fields.skip(1).reals(count + degree + 1);
        double[] weights = fields.reals(count);
        double[] xyz = fields.reals(3 * count);
        if (polynomial && weights[0] == 0 && Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            notes.count("polynomial curve", "with no weights given weights of 1", entity);
            Arrays.fill(weights, 1);
        }
        NurbsCurve curve = splines.curve(degree, knots, xyz, weights, entity);
        curve = inRange(curve, fields.real(), fields.real(), entity);
        fields.skip(3); // The normal.
        return curve;
    }

    private NurbsCurve inRange(NurbsCurve curve, double from, double to, Entity entity) {
        Interval domain = curve.domain();
        double start = domain.clamp(from);
        double end = domain.clamp(to);
        if (start >= end) {
            notes.count("curve", "with an empty range of parameters read whole", entity);
            return curve;
        } else if (Math.max(start - from, to - end) > ROUNDED_RANGE * domain.length()) {
            notes.count("curve", "with a range beyond the knots cut to them", entity);
        }
        return start == domain.start() && end == domain.end() ? curve : curve.trimmed(Interval.of(start, end));
    }
}
