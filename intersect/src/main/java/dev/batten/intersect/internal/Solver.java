package dev.batten.intersect.internal;

import dev.batten.core.ToleranceException;
import dev.batten.core.internal.Interrupts;
import dev.batten.intersect.internal.ArcPair.Station;
import dev.batten.intersect.internal.Patch.Cell;
import java.util.ArrayList;
import java.util.List;

/** Intersects NURBS curves: covers the contacts with patches, links those into regions, and names each region. */
final class Solver {
    /** The angle that a gap of one tolerance counts as: above rounding, so the gap decides where the angle is level. */
    private static final double TIE_BREAK = 1e-13;

    private final Arcs a;
    private final Arcs b;
    private final List<Hit> hits = new ArrayList<>();

    private Solver(Arcs a, Arcs b) {
        this.a = a;
        this.b = b;
    }

    static List<Hit> between(Arcs a, Arcs b) {
        Solver solver = new Solver(a, b);
        for (List<Patch> region : Regions.between(a, b, Cover.between(a, b))) {
            if (!solver.addOverlaps(region)) {
                solver.addPoint(region);
            }
        }
        return solver.hits;
    }

    /** The results with u below v. */
    static List<Hit> self(Arcs curve) {
        Solver solver = new Solver(curve, curve);
        for (List<Patch> region : Regions.self(curve, Cover.self(curve))) {
            if (!solver.addOverlaps(region) && region.stream().noneMatch(solver::holdsOwnNeighbours)) {
                solver.addPoint(region);
            }
        }
        return solver.hits;
    }

    /** Whether the cell has a corner at which both parameters name the same place on the curve. */
    private boolean holdsOwnNeighbours(Patch patch) {
        ArcPair pair = patch.pair();
        Cell cell = patch.cell();
        return (pair.arcA == pair.arcB && cell.highS() >= cell.lowT())
                || (cell.highS() == 1 && cell.lowT() == 0 && a.next(pair.arcA) == pair.arcB)
                || (cell.lowS() == 0 && cell.highT() == 1 && a.next(pair.arcB) == pair.arcA);
    }

    private boolean addOverlaps(List<Patch> region) {
        Interrupts.check();
        if (region.size() == 1 && !region.get(0).isAlongside()) {
            return false;
        }
        List<Core> cores = Tracks.of(a, b, region).stream().map(Core::of).toList();
        // A seam cuts tracks, so the tails of a touch may lie in other tracks than its bottom.
        double tail = cores.stream().mapToDouble(Core::longerTail).max().orElse(0);
        if (cores.stream().noneMatch(core -> core.isOverlap(tail))) {
            return false;
        }
        cores.stream().filter(core -> core.isOverlap(core.longerTail())).forEach(core -> hits.add(core.toHit()));
        return true;
    }

    private void addPoint(List<Patch> region) {
        if (region.size() > 1 || region.get(0).course() != Patch.Course.ACROSS) {
            Lowest flattest = Lowest.in(region, Solver::angleWithinTolerance);
            if (flattest.value() < Hit.TANGENT_ANGLE) {
                add(Hit.Kind.TANGENCY, flattest);
                return;
            }
        }
        Lowest closest = Lowest.in(region, (pair, station) -> station.gap());
        if (closest.value() <= closest.pair().touching()) {
            add(Hit.Kind.CROSSING, closest);
        }
    }

    /** Outside the tolerance the measure is above any sine, and falls towards the inside. */
    private static double angleWithinTolerance(ArcPair pair, Station station) {
        double gap = station.gap() / pair.touching();
        return gap > 1 ? 1 + gap : pair.sine(station) + TIE_BREAK * gap;
    }

    private void add(Hit.Kind kind, Lowest place) {
        ArcPair pair = place.pair();
        Station at = place.station();
        double gap = pair.station(at.s(), at.t()).gap();
        if (gap > pair.linked()) { // Extreme weights can crowd a whole stretch between two neighbouring parameters.
            throw new ToleranceException(a.tolerance, gap, "the spacing of parameters on a curve with such weights");
        }
        hits.add(Hit.at(
                kind,
                a.parameter(pair.arcA, at.s()),
                b.parameter(pair.arcB, at.t()),
                a.get(pair.arcA).pointAt(at.s())));
    }
}
