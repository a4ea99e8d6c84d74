package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ExactCurve;
import java.util.List;

/** The ends of an edge, and how far its curve's own ends may be from them. */
public record Vertices(Vec3 start, Vec3 end, double slack) {
    /** Returns the curve itself if it ends at the vertices, either way round, and else its part between them. */
    List<Curve> partOf(Curve curve) {
        Vec3 first = Flattening.at(curve, 0);
        Vec3 last = Flattening.at(curve, 1);
        if (areAt(first, last) || areAt(last, first)) {
            return List.of(curve);
        }
        return Stretch.between(BoundedTrack.along((ExactCurve) curve), start, end, Sense.RISING)
                .curves();
    }

    private boolean areAt(Vec3 first, Vec3 last) {
        return first.distanceTo(start) <= slack && last.distanceTo(end) <= slack;
    }
}
