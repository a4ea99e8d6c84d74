package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import java.util.Arrays;
import java.util.List;

/** Stretches laid end to end as one track, whose parameter starts at 0. They stay separate curves, of their own types. */
public final class Chain implements Track {
    /** A stretch, and how much of the chain's parameter it takes. */
    public record Link(Stretch stretch, double width) {}

    /** A cut that takes less than this share of a link has only grazed it by rounding. */
    private static final double GRAZE = 1e-12;

    private final List<Link> links;
    private final double[] joints;
    private final long pieces;

    /** There must be a link, and each must have a positive width. */
    public Chain(List<Link> links) {
        this.links = List.copyOf(links);
        joints = new double[links.size() + 1];
        Arrays.setAll(joints, i -> i == 0 ? 0 : joints[i - 1] + links.get(i - 1).width);
        pieces = links.stream().mapToLong(link -> link.stretch.track().pieces()).sum();
    }

    @Override
    public Interval range() {
        return Interval.of(0, joints[links.size()]);
    }

    @Override
    public long pieces() {
        return pieces;
    }

    @Override
    public Vec3 pointAt(double u) {
        int found = Arrays.binarySearch(joints, u);
        int link = Math.max(0, Math.min(found < 0 ? -found - 2 : found, links.size() - 1));
        return links.get(link).stretch.pointAt(share(link, u));
    }

    @Override
    public double parameterOf(Vec3 point) {
        Interrupts.check();
        double nearest = Double.POSITIVE_INFINITY;
        double parameter = 0;
        for (int i = 0; i < links.size(); i++) {
            double share = links.get(i).stretch.shareOf(point);
            double distance = links.get(i).stretch.pointAt(share).distanceTo(point);
            if (distance < nearest) {
                nearest = distance;
                parameter = Interval.of(joints[i], joints[i + 1]).at(share);
            }
        }
        return parameter;
    }

    @Override
    public void cut(double from, double to, List<Curve> out) {
        Interrupts.check();
        for (int step = 0; step < links.size(); step++) {
            int i = from < to ? step : links.size() - 1 - step;
            if (Math.abs(share(i, from) - share(i, to)) > GRAZE) {
                links.get(i).stretch.cut(share(i, from), share(i, to), out);
            }
        }
    }

    private double share(int link, double u) {
        return u >= joints[link + 1] ? 1 : Interval.UNIT.clamp((u - joints[link]) / links.get(link).width);
    }
}
