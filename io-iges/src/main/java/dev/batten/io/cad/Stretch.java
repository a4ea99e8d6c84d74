package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Segment;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a track from one parameter to another, which may be lower or the same. On a closed track the higher one
 * may lie in the next turn.
 */
public record Stretch(Track track, double from, double to) {
    /** Parameters nearer than this share of a turn are one, as those of a point printed twice with ten digits. */
    private static final double SAME = 1e-8;

    /** A whole turn printed with six digits is too long by less than this share. */
    private static final double ROUNDED_TURN = 1e-5;

    public static Stretch whole(Track track) {
        return new Stretch(track, track.range().start(), track.range().end());
    }

    public static Stretch between(Track track, Vec3 start, Vec3 end, Sense sense) {
        return between(track, track.parameterOf(start), track.parameterOf(end), sense)
                .endingAt(start, end);
    }

    /** The sense says which way to go round a closed track, on which equal parameters mean a whole turn. */
    public static Stretch between(Track track, double from, double to, Sense sense) {
        if (sense == Sense.FALLING) {
            return between(track, to, from, Sense.RISING).reversed();
        }
        Interval range = track.range();
        double period = range.length();
        boolean plain = range.contains(from) && range.contains(to) && to - from > SAME * period;
        if (plain || !track.isClosed()) {
            return new Stretch(track, range.clamp(from), range.clamp(to));
        }
        double sweep = turned(to - from, period);
        if (sweep <= SAME * period || (to - from > period && sweep <= ROUNDED_TURN * period)) {
            sweep = period;
        }
        return inFirstTurn(track, from, from + sweep);
    }

    private static double turned(double value, double period) {
        double rest = value % period;
        return rest < 0 ? rest + period : rest;
    }

    /** Shifts rising parameters on a closed track so that the first is in range, with no sliver beside the seam. */
    private static Stretch inFirstTurn(Track track, double from, double to) {
        Interval range = track.range();
        double sliver = SAME * range.length();
        double low = range.start() + turned(from - range.start(), range.length());
        low = low > range.end() - sliver ? range.start() : low;
        double high = low + Math.min(to - from, range.length());
        return new Stretch(track, low, Math.abs(high - range.end()) < sliver ? range.end() : high);
    }

    /** A line takes the points that trim it as its ends, bit for bit, if it passes through them. */
    public Stretch endingAt(Vec3 start, Vec3 end) {
        double slack = SAME * start.distanceTo(end);
        if (track instanceof Locus.Line
                && slack > 0
                && start.distanceTo(track.pointAt(from)) <= slack
                && end.distanceTo(track.pointAt(to)) <= slack) {
            return whole(BoundedTrack.along(Segment.of(start, end)));
        }
        return this;
    }

    public Stretch reversed() {
        return new Stretch(track, to, from);
    }

    /** Returns the curves, of which there are none if the stretch has no length. */
    public List<Curve> curves() {
        List<Curve> curves = new ArrayList<>(1);
        cut(0, 1, curves);
        return curves;
    }

    /** Adds the curves between two shares of the way. */
    void cut(double fromShare, double toShare, List<Curve> out) {
        double a = parameterAt(fromShare);
        double b = parameterAt(toShare);
        double seam = track.range().end();
        if (Math.min(a, b) < seam && Math.max(a, b) > seam) {
            track.cutAcrossSeam(a, b, out);
        } else if (a != b) {
            double shift = Math.max(a, b) > seam ? track.range().length() : 0;
            track.cut(track.range().clamp(a - shift), track.range().clamp(b - shift), out);
        }
    }

    Vec3 pointAt(double share) {
        double u = parameterAt(share);
        Interval range = track.range();
        return track.pointAt(range.clamp(u > range.end() ? u - range.length() : u));
    }

    /** Returns the share of the way at which a point lies; that of the nearer end if it lies beyond. */
    double shareOf(Vec3 point) {
        double u = track.parameterOf(point);
        if (u < Math.min(from, to) && Math.max(from, to) > track.range().end()) {
            u += track.range().length();
        }
        double share = (u - from) / (to - from);
        if (Interval.UNIT.contains(share)) {
            return share;
        }
        return point.distanceTo(pointAt(0)) <= point.distanceTo(pointAt(1)) ? 0 : 1;
    }

    private double parameterAt(double share) {
        return share == 1 ? to : from + share * (to - from);
    }
}
