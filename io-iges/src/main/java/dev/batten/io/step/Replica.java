package dev.batten.io.step;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Track;
import java.util.List;

/** A copy of a track, moved and scaled, with the same parameters. */
record Replica(Track parent, Transform transform) implements Track {
    @Override
    public Interval range() {
        return parent.range();
    }

    @Override
    public long pieces() {
        return parent.pieces();
    }

    @Override
    public Vec3 pointAt(double u) {
        return transform.applyToPoint(parent.pointAt(u));
    }

    @Override
    public double parameterOf(Vec3 point) {
        return parent.parameterOf(transform.inverse().applyToPoint(point));
    }

    @Override
    public void cut(double from, double to, List<Curve> out) {
        int first = out.size();
        parent.cut(from, to, out);
        out.subList(first, out.size()).replaceAll(curve -> curve.transformed(transform));
    }
}
