package dev.batten.intersect.internal;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import java.util.List;
import java.util.Optional;

/** Moves a result that was found on approximations onto the curves themselves. A step is kept only if it improves it. */
record Polisher(Curve a, Curve b) {
    /** The start is within the tolerance, from where Newton's method needs two or three steps. */
    private static final int STEPS = 8;

    /** The secant's first step, as a share of the domain: about the root of the rounding unit. */
    private static final double NUDGE = 0x1p-26;

    /** A pair of parameters, with each curve's point and first two derivatives there. */
    private record Place(double u, double v, List<Vec3> onA, List<Vec3> onB) {
        Vec3 offset() {
            return onB.get(0).minus(onA.get(0));
        }

        double gap() {
            return offset().length();
        }

        /** Its length is the sine of the angle; NaN where a speed is zero, which no comparison accepts. */
        Vec3 twist() {
            return onA.get(1)
                    .cross(onB.get(1))
                    .times(1 / (onA.get(1).length() * onB.get(1).length()));
        }

        /** Half the gradient and Hessian of the squared gap. */
        double slopeU() {
            return -offset().dot(onA.get(1));
        }

        double slopeV() {
            return offset().dot(onB.get(1));
        }

        double bendU() {
            return onA.get(1).dot(onA.get(1)) - offset().dot(onA.get(2));
        }

        double bendV() {
            return onB.get(1).dot(onB.get(1)) + offset().dot(onB.get(2));
        }

        Hit as(Hit.Kind kind) {
            return Hit.at(kind, u, v, onA.get(0));
        }
    }

    /** The result on the curves, unless they turn out to miss each other. */
    Optional<Hit> within(double tolerance, Hit hit) {
        Place start = at(hit.u(), hit.v());
        if (hit.kind() == Hit.Kind.OVERLAP) {
            Place first = squared(start);
            Place last = squared(at(hit.endU(), hit.endV()));
            if (nearer(first, last).gap() > tolerance
                    && closest(at((hit.u() + hit.endU()) / 2, (hit.v() + hit.endV()) / 2))
                                    .gap()
                            > tolerance) {
                return Optional.empty();
            }
            return Optional.of(new Hit(
                    hit.kind(),
                    first.u(),
                    first.v(),
                    last.u(),
                    last.v(),
                    first.onA().get(0)));
        }
        Place place = hit.kind() == Hit.Kind.TANGENCY ? flattest(start, tolerance) : closest(start);
        place = place.gap() <= tolerance ? place : closest(place);
        return place.gap() <= tolerance ? Optional.of(place.as(hit.kind())) : Optional.empty();
    }

    Hit closest(Hit hit) {
        return closest(at(hit.u(), hit.v())).as(hit.kind());
    }

    private Place at(double u, double v) {
        double onA = a.domain().clamp(u);
        double onB = b.domain().clamp(v);
        return new Place(onA, onB, a.derivativesAt(onA, 2), b.derivativesAt(onB, 2));
    }

    private Place stepped(Place from, double du, double dv) {
        return Double.isFinite(du + dv) ? at(from.u() + du, from.v() + dv) : from;
    }

    private static Place nearer(Place one, Place other) {
        return other.gap() < one.gap() ? other : one;
    }

    /** At an end or a corner only one parameter is free, so each is also tried alone. */
    private Place closest(Place place) {
        for (int step = 0; step < STEPS; step++) {
            double mixed = -place.onA().get(1).dot(place.onB().get(1));
            double determinant = place.bendU() * place.bendV() - mixed * mixed;
            Place both = stepped(
                    place,
                    (mixed * place.slopeV() - place.bendV() * place.slopeU()) / determinant,
                    (mixed * place.slopeU() - place.bendU() * place.slopeV()) / determinant);
            Place next = nearer(both, nearer(alongA(place), alongB(place)));
            if (!(next.gap() < place.gap())) {
                break;
            }
            place = next;
        }
        return place;
    }

    private Place alongA(Place place) {
        return nearer(place, stepped(place, -place.slopeU() / place.bendU(), 0));
    }

    private Place alongB(Place place) {
        return nearer(place, stepped(place, 0, -place.slopeV() / place.bendV()));
    }

    /** An overlap's end stays on the end of the curve that made it, and faces the other. */
    private Place squared(Place place) {
        boolean atEndOfB =
                place.v() == b.domain().start() || place.v() == b.domain().end();
        boolean atEndOfA =
                place.u() == a.domain().start() || place.u() == a.domain().end();
        return !atEndOfB ? alongB(place) : atEndOfA ? place : alongA(place);
    }

    /** The secant method on the angle, along the line on which the curves face each other. */
    private Place flattest(Place place, double tolerance) {
        Place other = slid(
                place, Math.copySign(NUDGE * a.domain().length(), a.domain().at(0.5) - place.u()));
        for (int step = 0; step < STEPS; step++) {
            Vec3 change = other.twist().minus(place.twist());
            Place next = slid(place, (place.u() - other.u()) * place.twist().dot(change) / change.dot(change));
            if (!(next.twist().length() < place.twist().length() && next.gap() <= tolerance)) {
                break;
            }
            other = place;
            place = next;
        }
        return place;
    }

    private Place slid(Place from, double du) {
        return alongB(alongB(stepped(from, du, 0)));
    }
}
