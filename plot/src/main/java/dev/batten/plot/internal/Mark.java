package dev.batten.plot.internal;

import dev.batten.core.Curve;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.intersect.Intersection;
import dev.batten.intersect.Intersector;
import dev.batten.intersect.Meeting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An intersection as it is shown.
 *
 * @param points its place or, for an overlap, a polyline along it
 */
public record Mark(Kind kind, List<Vec3> points) {
    /** An overlap is shown as a broad band, which follows its curve within this share of the curve's size. */
    private static final double BAND_ERROR = 1e-4;

    /** The kinds of {@link Intersection}. */
    public enum Kind {
        CROSSING,
        TANGENCY,
        OVERLAP
    }

    /** Returns a mark for each place where the curves meet each other or themselves. */
    public static List<Mark> among(List<Curve> curves, Tolerance tolerance) {
        List<Mark> marks = new ArrayList<>();
        Map<Integer, Trace> traces = new HashMap<>();
        for (Meeting meeting : Intersector.within(tolerance).among(curves)) {
            if (meeting.intersection() instanceof Intersection.Crossing crossing) {
                marks.add(new Mark(Kind.CROSSING, List.of(crossing.point())));
            } else if (meeting.intersection() instanceof Intersection.Tangency tangency) {
                marks.add(new Mark(Kind.TANGENCY, List.of(tangency.point())));
            } else if (meeting.intersection() instanceof Intersection.Overlap overlap) {
                Curve curve = curves.get(meeting.first());
                Trace trace = traces.computeIfAbsent(
                        meeting.first(), index -> Trace.of(curve, BAND_ERROR * Samples.size(curve)));
                marks.add(new Mark(Kind.OVERLAP, trace.over(overlap.u())));
            }
        }
        return marks;
    }
}
