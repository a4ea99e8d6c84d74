package dev.batten.io.step;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Locus;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Sense;
import dev.batten.io.cad.Stretch;
import dev.batten.io.cad.Track;
import dev.batten.io.step.Tape.Sort;
import dev.batten.spi.FormatException;
import org.jspecify.annotations.Nullable;

/** The two ends of a trimmed curve, each given as a point, as a parameter, or as both in either order. */
final class Trims {
    /** The parameter is NaN if it is not given. */
    private record End(@Nullable Vec3 point, double parameter) {}

    /** Within this share of the coordinates or of the range, two values differ only by printing with six digits. */
    private static final double ROUNDED = 1e-5;

    /** The part of the basis between the trims. */
    final Stretch stretch;

    private final Instance curve;
    private final Track basis;
    private final Notes notes;
    private final End start;
    private final End end;
    private final String master;

    /** Reads the attributes that follow the basis. The unit turns the file's parameters into the track's. */
    Trims(Instance curve, Attributes attributes, Track basis, double unit, Notes notes) throws FormatException {
        this.curve = curve;
        this.basis = basis;
        this.notes = notes;
        this.start = end(attributes.list(), unit);
        this.end = end(attributes.list(), unit);
        Sense sense = Tracks.sense(attributes);
        this.master = attributes.enumeration();
        this.stretch = Stretch.between(basis, parameter(start), parameter(end), sense);
    }

    /** Returns the stretch, ending at the very points given if it can. */
    Stretch exact() {
        return start.point == null || end.point == null ? stretch : stretch.endingAt(start.point, end.point);
    }

    private static End end(Attributes list, double unit) throws FormatException {
        Vec3 point = null;
        double parameter = Double.NaN;
        while (list.hasNext()) {
            if (list.nextIs(Sort.REFERENCE)) {
                point = Placements.point(list);
            } else {
                parameter = list.real() * unit;
            }
        }
        return new End(point, parameter);
    }

    private double parameter(End trim) throws FormatException {
        if (trim.point == null && Double.isNaN(trim.parameter)) {
            throw curve.refusal("a trim holds neither a point nor a parameter");
        } else if (trim.point != null && (Double.isNaN(trim.parameter) || pointRules(trim.point, trim.parameter))) {
            return basis.parameterOf(trim.point);
        }
        Interval range = basis.range();
        if (Math.abs(range.clamp(trim.parameter) - trim.parameter) > ROUNDED * range.length() && !basis.isClosed()) {
            notes.count("trim", "beyond the end of a curve moved to it", curve);
        }
        return trim.parameter;
    }

    /** Writers disagree on the parameter of a parabola, so there the point rules whatever the file prefers. */
    private boolean pointRules(Vec3 point, double parameter) {
        boolean ellipse = basis instanceof Locus.Ellipse;
        Vec3 other = basis.pointAt(ellipse ? parameter : basis.range().clamp(parameter));
        if (other.distanceTo(point) <= ROUNDED * Math.max(1, point.length())) {
            return master.equals("CARTESIAN");
        }
        boolean byPoint = !master.equals("PARAMETER") || basis instanceof Locus.Parabola;
        notes.count(
                "trim", "whose point and parameter disagree read by the " + (byPoint ? "point" : "parameter"), curve);
        return byPoint;
    }
}
