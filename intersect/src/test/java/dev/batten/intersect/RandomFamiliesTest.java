package dev.batten.intersect;

import static dev.batten.intersect.Case.crossing;
import static dev.batten.intersect.Case.overlap;
import static dev.batten.intersect.Case.tangency;
import static dev.batten.intersect.Shapes.end;
import static dev.batten.intersect.Shapes.graph;
import static dev.batten.intersect.Shapes.reparameterized;
import static dev.batten.intersect.Shapes.shifted;
import static dev.batten.intersect.Shapes.start;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Plane;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded families of cases that are true by construction. All curves are graphs over x, so none meets itself. */
class RandomFamiliesTest {
    @ParameterizedTest
    @EnumSource
    void isRightAlsoSwappedReversedRefinedAndMoved(Family family) {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(7919L * seed);
            family.make(random).variants(random).forEach(Case::check);
        }
    }

    enum Family {
        /** One crossing with an upright line, at any degree and weights. */
        WILD_CROSSING {
            @Override
            Case make(Random random) {
                NurbsCurve a = wild(random);
                Vec3 at = a.pointAt(a.domain().at(random.nextDouble()));
                return Case.of(name(), a, Shapes.polyline(at.x(), -1, at.x(), 21), crossing(at, 1e-6));
            }
        },
        /** Parts of one curve, at any degree and weights, one with another parameterization. */
        WILD_OVERLAP {
            @Override
            Case make(Random random) {
                NurbsCurve whole = wild(random).withDomain(Interval.UNIT);
                double from = 0.4 * random.nextDouble();
                double to = 1 - 0.4 * random.nextDouble();
                NurbsCurve b = reparameterized(whole.trimmed(Interval.of(from, 1)), 0.5 + random.nextDouble());
                return Case.of(
                        name(), whole.trimmed(Interval.of(0, to)), b, overlap(whole.pointAt(from), whole.pointAt(to)));
            }
        },
        /** Lifted out of its plane by a little more than the tolerance. */
        JUST_OUTSIDE {
            @Override
            Case make(Random random) {
                NurbsCurve a = wild(random);
                return Case.of(name(), a, shifted(reparameterized(a, 1.7), 0, 0, 1.02e-7));
            }
        },
        JUST_INSIDE {
            @Override
            Case make(Random random) {
                NurbsCurve a = wild(random);
                return Case.of(name(), a, shifted(reparameterized(a, 1.7), 0, 0, 0.98e-7), overlap(start(a), end(a)));
            }
        },
        /** Every coordinate is off by a little, as after a file with few digits. */
        ROUNDED_COPY {
            @Override
            Case make(Random random) {
                NurbsCurve a = tame(random, 1 + random.nextInt(5), 1 + random.nextInt(8));
                return Case.of(name(), a, jittered(a, random, 3e-8), overlap(start(a), end(a)));
            }
        },
        /** The first and last control points are raised, so the curves part as smoothly as the degree allows. */
        SHARED_MIDDLE {
            @Override
            Case make(Random random) {
                return sharedMiddle(random, 0, 1e-5);
            }
        },
        ROUNDED_SHARED_MIDDLE {
            @Override
            Case make(Random random) {
                return sharedMiddle(random, 1e-8, 1e-1);
            }
        },
        /** The middle control point is raised by a few tolerances, so the curves part slowly and meet again. */
        SLOW_PARTING {
            @Override
            Case make(Random random) {
                int degree = 1 + random.nextInt(5);
                NurbsCurve a = tame(random, degree, degree + 5);
                double height = 1e-6 * Math.pow(100, random.nextDouble());
                NurbsCurve b = edited(a, i -> Vec3.of(0, 0, i == degree + 2 ? height : 0));
                return Case.of(
                        name(),
                        a,
                        b,
                        new Case.Expected("overlap", start(a), a.pointAt(2), 1e-5),
                        new Case.Expected("overlap", a.pointAt(degree + 3), end(a), 1e-5));
            }
        },
        /** A straight curve of any degree and weights, whose speed varies wildly. */
        WILD_STRAIGHT {
            @Override
            Case make(Random random) {
                NurbsCurve a = wild(random).transformed(Transform.projection(Plane.of(Vec3.ZERO, Vec3.Y)));
                return Case.of(name(), a, Shapes.polyline(-1, 0, 500, 0), overlap(start(a), end(a)));
            }
        },
        /** A curve with a copy that is raised by a parabola in its parameter, on hundreds of real knots. */
        TOUCH_AMONG_KNOTS {
            @Override
            Case make(Random random) {
                NurbsCurve a = graph(random, 2, 300, 1);
                KnotVector knots = a.knots();
                double u = 100 + 100 * random.nextDouble();
                NurbsCurve b = edited(a, i -> Vec3.of(0, 0, 1e-8 * (knots.get(i + 1) - u) * (knots.get(i + 2) - u)));
                return Case.of(name(), a, b, tangency(a.pointAt(u), 60));
            }
        };

        abstract Case make(Random random);
    }

    private static NurbsCurve wild(Random random) {
        int degree = random.nextBoolean() ? 2 + random.nextInt(4) : 6 + random.nextInt(20);
        return graph(random, degree, 1 + random.nextInt(3), 100);
    }

    private static NurbsCurve tame(Random random, int degree, int spans) {
        return graph(random, degree, spans, random.nextBoolean() ? 1 : 2);
    }

    private static Case sharedMiddle(Random random, double jitter, double slack) {
        int spans = 3 + random.nextInt(4);
        NurbsCurve a = tame(random, 1 + random.nextInt(5), spans);
        int last = a.controlPoints().size() - 1;
        NurbsCurve b = edited(jittered(a, random, jitter), i -> Vec3.of(0, i % last == 0 ? 5 : 0));
        return Case.of("shared middle", a, b, new Case.Expected("overlap", a.pointAt(1), a.pointAt(spans - 1), slack));
    }

    private static NurbsCurve jittered(NurbsCurve curve, Random random, double most) {
        return edited(
                curve,
                i -> Vec3.of(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1)
                        .times(most));
    }

    private static NurbsCurve edited(NurbsCurve curve, Function<Integer, Vec3> shift) {
        List<Vec3> points = new ArrayList<>(curve.controlPoints());
        IntStream.range(0, points.size())
                .forEach(i -> points.set(i, points.get(i).plus(shift.apply(i))));
        return NurbsCurve.of(curve.knots(), points, curve.weights());
    }
}
