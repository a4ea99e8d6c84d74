package dev.batten.intersect.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Strings the patches in which curves run alongside into tracks. Along a track neither curve turns back on the other or
 * passes its seam.
 */
final class Tracks {
    /** In tolerances. A span that is longer, and within the tolerance at both ends, runs alongside and has a patch. */
    private static final double WIDEST_STEP = 4;

    private Tracks() {}

    static List<Track> of(Arcs a, Arcs b, List<Patch> region) {
        List<Patch> alongside = new ArrayList<>(region);
        alongside.removeIf(patch -> !patch.isAlongside());
        alongside.sort(Comparator.<Patch>comparingInt(patch -> patch.pair().arcA)
                .thenComparingDouble(patch -> patch.first().s())
                .thenComparingDouble(patch -> patch.last().s()));
        double step = WIDEST_STEP * a.tolerance.distance();
        List<List<Patch>> tracks = new ArrayList<>();
        List<List<Patch>> open = new ArrayList<>();
        for (Patch patch : alongside) {
            open.removeIf(track -> isBehind(end(track), patch) && !followsOnA(a, end(track), patch, step));
            List<Patch> track = open.stream()
                    .filter(candidate -> follows(a, b, end(candidate), patch, step))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (track.isEmpty()) {
                tracks.add(track);
                open.add(track);
            }
            track.add(patch);
        }
        return tracks.stream()
                .map(patches -> new Track(a, b, stretches(patches)))
                .toList();
    }

    private static Patch end(List<Patch> track) {
        return track.get(track.size() - 1);
    }

    private static boolean isBehind(Patch end, Patch next) {
        return end.pair().arcA < next.pair().arcA
                || end.last().s() < next.first().s();
    }

    private static boolean followsOnA(Arcs a, Patch end, Patch next, double step) {
        return a.staysNear(
                end.pair().arcA, end.last().s(), next.pair().arcA, next.first().s(), step);
    }

    private static boolean follows(Arcs a, Arcs b, Patch end, Patch next, double step) {
        return end.course() == next.course()
                && followsOnA(a, end, next, step)
                && b.staysNear(
                        end.pair().arcB,
                        end.last().t(),
                        next.pair().arcB,
                        next.first().t(),
                        step);
    }

    private static List<Stretch> stretches(List<Patch> track) {
        List<Stretch> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= track.size(); i++) {
            if (i == track.size()
                    || !track.get(i).pair().equals(track.get(start).pair())) {
                stretches.add(Stretch.of(track.subList(start, i)));
                start = i;
            }
        }
        return stretches;
    }
}
