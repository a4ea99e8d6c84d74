package dev.batten.plot.internal;

import dev.batten.core.Basis;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The graphs of a curve's basis functions in the unit square: the share of the domain across, the value up. All that are
 * alive on a span are sampled together, which is quick enough to follow a drag.
 */
public final class BasisGraphs {
    /** A step of this share of the domain is a hundredth of a pixel, so however steep the graph, it is not halved. */
    private static final double NARROWEST = 1e-5;

    private final Basis basis;
    private final Interval domain;
    private final double error;
    private final List<List<Vec3>> graphs;

    private BasisGraphs(NurbsCurve curve, double error) {
        this.basis = Basis.of(curve.knots(), curve.weights());
        this.domain = curve.domain();
        this.error = error;
        this.graphs = Stream.<List<Vec3>>generate(ArrayList::new)
                .limit(curve.knots().controlPointCount())
                .toList();
    }

    /** Returns a polyline for each function, over the spans of the domain on which it is alive; there may be none. */
    public static List<List<Vec3>> of(NurbsCurve curve, double error) {
        BasisGraphs all = new BasisGraphs(curve, error);
        double[] breaks = curve.breakpoints();
        for (int i = 1; i < breaks.length; i++) {
            Interrupts.check();
            all.addSpan(Interval.of(breaks[i - 1], breaks[i]));
        }
        return all.graphs;
    }

    /** A step for each degree keeps any wiggle from hiding between a step's ends and its middle. */
    private void addSpan(Interval span) {
        KnotVector knots = basis.knots();
        int first = knots.spanAt(span.start(), Side.AFTER) - knots.degree();
        List<Sample> samples = new ArrayList<>(List.of(new Sample(span, span.start())));
        for (int step = 1; step <= knots.degree(); step++) {
            reach(new Sample(span, span.at((double) step / knots.degree())), samples);
        }
        for (Sample sample : samples) {
            for (int live = 0; live <= knots.degree(); live++) {
                graphs.get(first + live)
                        .add(Vec3.of((sample.u - domain.start()) / domain.length(), sample.values[live]));
            }
        }
    }

    /** Goes on from the last sample to another, in halves until every function is straight enough. */
    private void reach(Sample end, List<Sample> samples) {
        Sample start = samples.get(samples.size() - 1);
        Sample middle = new Sample(end.span, (start.u + end.u) / 2);
        boolean divisible = end.u - start.u > NARROWEST * domain.length() && start.u < middle.u && middle.u < end.u;
        boolean bent = IntStream.range(0, end.values.length)
                .anyMatch(j -> Math.abs((start.values[j] + end.values[j]) / 2 - middle.values[j]) > error);
        if (divisible && bent) {
            reach(middle, samples);
            reach(end, samples);
        } else {
            samples.add(end);
        }
    }

    /** The values of the functions alive on a span, at one of its parameters. */
    private final class Sample {
        final Interval span;
        final double u;
        final double[] values;

        Sample(Interval span, double u) {
            this.span = span;
            this.u = u;
            this.values = basis.derivativesAt(u, 0, u == span.end() ? Side.BEFORE : Side.AFTER)[0];
        }
    }
}
