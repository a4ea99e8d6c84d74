package com.example.roads;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A level curve whose curvature changes evenly along it, as where a straight road eases into a bend. Its parameter is
 * the distance from the start.
 */
public record Clothoid(Vec3 start, double heading, double startCurvature, double endCurvature, double length)
        implements Curve {
    /** The five-point Gauss-Legendre rule on [-1, 1], as node and weight. */
    private static final double[][] RULE = {
        {-0.906179845938664, 0.23692688505618908},
        {-0.5384693101056831, 0.47862867049936647},
        {0, 0.5688888888888889},
        {0.5384693101056831, 0.47862867049936647},
        {0.906179845938664, 0.23692688505618908}
    };

    /** Over a step that turns by this many radians at most, the rule is right to rounding error. */
    private static final double TURN_PER_STEP = 0.05;

    /** Far more radians than any road turns by. A point's cost grows with them. */
    private static final double MOST_TURN = 1000;

    public Clothoid {
        if (!(length > 0)) {
            throw new IllegalArgumentException("the length is " + length + ", but must be positive");
        }
        if (!(length * Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) <= MOST_TURN)) {
            throw new IllegalArgumentException("length times curvature must be at most " + MOST_TURN);
        }
    }

    @Override
    public Interval domain() {
        return Interval.of(0, length);
    }

    /** Adds up the direction along the way. */
    @Override
    public Vec3 pointAt(double distance) {
        if (!domain().contains(distance)) {
            throw new IllegalArgumentException("parameter " + distance + " is outside the domain " + domain());
        }
        double sharpest = Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
        int steps = 1 + (int) (distance * sharpest / TURN_PER_STEP);
        double step = distance / steps;
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < steps; i++) {
            for (double[] node : RULE) {
                sum = sum.plus(directionAt(step * (i + (1 + node[0]) / 2)).times(node[1]));
            }
        }
        return start.plus(sum.times(step / 2));
    }

    /** Optional: without this, Batten estimates derivatives from the points. */
    @Override
    public List<Vec3> derivativesAt(double distance, int order, Side side) {
        if (order < 0) {
            throw new IllegalArgumentException("the order is " + order + ", but must be at least 0");
        }
        List<Vec3> values = new ArrayList<>(List.of(pointAt(distance), directionAt(distance)));
        double curvature = startCurvature + rate() * distance;
        // The direction turns left at the rate of the curvature; Leibniz's rule gives the higher orders.
        for (int k = 2; k <= order; k++) {
            Vec3 sum = values.get(k - 1).times(curvature).plus(values.get(k - 2).times((k - 2) * rate()));
            values.add(Vec3.Z.cross(sum));
        }
        return List.copyOf(values.subList(0, order + 1));
    }

    private Vec3 directionAt(double distance) {
        double angle = heading + distance * (startCurvature + rate() * distance / 2);
        return Vec3.of(Math.cos(angle), Math.sin(angle));
    }

    private double rate() {
        return (endCurvature - startCurvature) / length;
    }
}
