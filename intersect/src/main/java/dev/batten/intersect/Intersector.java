package dev.batten.intersect;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Parallel;
import dev.batten.intersect.internal.Hit;
import dev.batten.intersect.internal.Neighbours;
import dev.batten.intersect.internal.Subject;
import dev.batten.intersect.internal.Unbounded;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.Measure;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds where curves meet, in the plane or in space. Each connected region of parameters at which they are within the
 * tolerance gives one result, also across a knot or a seam. An intersector is immutable and safe to share.
 *
 * <p>For an {@link ExactCurve} nothing is missed, by bounds. Any other curve is searched on a close approximation, which
 * is a careful estimate, and the results are then polished on the curve itself.
 *
 * <p>Every search throws {@link ToleranceException}, with the finest tolerance that would do, if rounding could use this
 * one up, {@link IllegalArgumentException} if the weights of a span differ by over 1e20, and {@link CancellationException} if its thread is interrupted.
 */
public final class Intersector {
    private final Tolerance tolerance;
    private final Executor executor;

    private Intersector(Tolerance tolerance, Executor executor) {
        this.tolerance = Objects.requireNonNull(tolerance, "tolerance");
        this.executor = Objects.requireNonNull(executor, "executor");
    }

    /** Returns the intersector for which curves meet where they come within the tolerance. */
    public static Intersector within(Tolerance tolerance) {
        return new Intersector(tolerance, Runnable::run);
    }

    /** Returns this intersector with an executor to share searches among many curves. The results do not change. */
    public Intersector withExecutor(Executor executor) {
        return new Intersector(tolerance, executor);
    }

    /** Returns where two curves meet, sorted by the parameter u on the first. */
    public List<Intersection> between(Curve first, Curve second) {
        List<Subject> subjects = subjects(first, second);
        return intersections(subjects.get(0).hitsWith(subjects.get(1)));
    }

    /** Returns where a curve meets a line, sorted by u. {@link Line#parameterOf} gives the places on the line. */
    public List<Contact> between(Curve curve, Line line) {
        return contacts(Unbounded.withLine(subject(curve), line));
    }

    /** Returns where a curve meets a plane, sorted by u. */
    public List<Contact> between(Curve curve, Plane plane) {
        return contacts(Unbounded.withPlane(subject(curve), plane));
    }

    /** Returns where any of the first curves meets any of the second, sorted by first index, second index and u. */
    public List<Meeting> between(List<? extends Curve> first, List<? extends Curve> second) {
        List<Subject> these = subjects(first);
        List<Subject> those = subjects(second);
        Subject.requireResolvable(Stream.concat(these.stream(), those.stream()).toList());
        return meetings(
                Neighbours.between(these, those),
                pair -> these.get(pair.first()).hitsWith(those.get(pair.second())));
    }

    /**
     * Returns where a curve meets itself, with u below v, sorted by u. A point with its own neighbours does not count,
     * nor does the seam, but a stretch that the curve retraces does.
     */
    public List<Intersection> self(Curve curve) {
        return intersections(subject(curve).hitsWithItself());
    }

    /**
     * Returns where the curves meet each other and themselves, sorted by first index, second index and u. The first index
     * is never above the second.
     */
    public List<Meeting> among(List<? extends Curve> curves) {
        List<Subject> all = subjects(curves);
        Subject.requireResolvable(all);
        return meetings(
                Neighbours.among(all),
                pair -> pair.first() == pair.second()
                        ? all.get(pair.first()).hitsWithItself()
                        : all.get(pair.first()).hitsWith(all.get(pair.second())));
    }

    /** Returns a point on each curve such that no pair is closer by more than the tolerance. */
    public ClosestPair closestPair(Curve first, Curve second) {
        List<Subject> subjects = subjects(first, second);
        Hit nearest = subjects.get(0).nearestTo(subjects.get(1));
        return new ClosestPair(nearest.u(), nearest.v(), nearest.point(), second.pointAt(nearest.v()));
    }

    /**
     * Tells where a point lies. Where the curve crosses itself, the inside is all that it winds round at all.
     *
     * @throws IllegalArgumentException if the curve is not closed and plane within the tolerance, or the point is not
     *     finite
     */
    public Location locate(Vec3 point, Curve boundary) {
        Measure measure = Measure.of(boundary, tolerance);
        if (!measure.isClosed()) {
            throw new IllegalArgumentException("only a closed curve has an inside, but this one runs from "
                    + boundary.pointAt(boundary.domain().start()) + " to "
                    + boundary.pointAt(boundary.domain().end()));
        }
        Plane plane = measure.plane()
                .orElseThrow(() -> new IllegalArgumentException(
                        "only a plane curve has an inside, but this one is not within " + tolerance + " of a plane"));
        if (measure.closestPoint(point).distance() <= tolerance.distance()) {
            return Location.ON;
        }
        boolean inPlane = Math.abs(plane.heightOf(point)) <= tolerance.distance();
        return inPlane && subject(boundary).windsRound(point, plane.normal()) ? Location.INSIDE : Location.OUTSIDE;
    }

    private Subject subject(Curve curve) {
        Subject subject = Subject.of(curve, tolerance);
        Subject.requireResolvable(List.of(subject));
        return subject;
    }

    private List<Subject> subjects(Curve first, Curve second) {
        List<Subject> both = List.of(Subject.of(first, tolerance), Subject.of(second, tolerance));
        Subject.requireResolvable(both);
        return both;
    }

    private List<Subject> subjects(List<? extends Curve> curves) {
        return Parallel.<Curve, Subject>map(curves, curve -> Subject.of(curve, tolerance), executor);
    }

    private List<Meeting> meetings(List<Neighbours.Pair> pairs, Function<Neighbours.Pair, List<Hit>> search) {
        Function<Neighbours.Pair, List<Meeting>> meet = pair -> search.apply(pair).stream()
                .map(hit -> new Meeting(pair.first(), pair.second(), intersection(hit)))
                .toList();
        return Parallel.map(pairs, meet, executor).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Intersection> intersections(List<Hit> hits) {
        return hits.stream().map(Intersector::intersection).toList();
    }

    private static Intersection intersection(Hit hit) {
        return switch (hit.kind()) {
            case CROSSING -> new Intersection.Crossing(hit.u(), hit.v(), hit.point());
            case TANGENCY -> new Intersection.Tangency(hit.u(), hit.v(), hit.point());
            case OVERLAP ->
                new Intersection.Overlap(range(hit.u(), hit.endU()), range(hit.v(), hit.endV()), hit.v() <= hit.endV());
        };
    }

    private static List<Contact> contacts(List<Hit> hits) {
        return hits.stream().map(Intersector::contact).toList();
    }

    private static Contact contact(Hit hit) {
        return switch (hit.kind()) {
            case CROSSING -> new Contact.Crossing(hit.u(), hit.point());
            case TANGENCY -> new Contact.Tangency(hit.u(), hit.point());
            case OVERLAP -> new Contact.Overlap(range(hit.u(), hit.endU()));
        };
    }

    private static Interval range(double one, double other) {
        return Interval.of(Math.min(one, other), Math.max(one, other));
    }
}
