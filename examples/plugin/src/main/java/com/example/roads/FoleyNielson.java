package com.example.roads;

import dev.batten.core.Vec3;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.Parameter;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.util.List;

/** Foley and Nielson's parameterization, with ordinary distances: a chord gets more time if it starts or ends a turn. */
public final class FoleyNielson implements ParameterizationScheme {
    /** The weight that the method's authors give to a turn. */
    private static final double USUAL_WEIGHT = 1.5;

    @Override
    public String name() {
        return "foley-nielson";
    }

    @Override
    public String description() {
        return "steps by the distance, lengthened at sharp turns";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.optional("weight", Parameter.Kind.NUMBER, "how much a turn counts; otherwise 1.5")
                .withExample(USUAL_WEIGHT));
    }

    @Override
    public Parameterization create(Values options) {
        double weight = options.has("weight") ? options.number("weight") : USUAL_WEIGHT;
        if (weight < 0) {
            throw new IllegalArgumentException("the weight is " + weight + ", but must be at least 0");
        }
        return points -> parametersOf(points, weight);
    }

    private static double[] parametersOf(List<Vec3> points, double weight) {
        double[] u = new double[points.size()];
        for (int i = 1; i < u.length; i++) {
            Vec3 chord = chordTo(i, points);
            double before = i > 1 ? turn(chord, chordTo(i - 1, points)) : 0;
            double after = i + 1 < u.length ? turn(chord, chordTo(i + 1, points)) : 0;
            u[i] = u[i - 1] + chord.length() * (1 + weight * (before + after));
        }
        for (int i = 1; i < u.length; i++) {
            u[i] /= u[u.length - 1];
        }
        return u;
    }

    private static Vec3 chordTo(int index, List<Vec3> points) {
        if (points.get(index).equals(points.get(index - 1))) {
            throw new IllegalArgumentException("point " + index + " repeats the one before it");
        }
        return points.get(index).minus(points.get(index - 1));
    }

    /** The angle between two chords, up to a right one, times the neighbour's share of their length. */
    private static double turn(Vec3 chord, Vec3 neighbour) {
        double angle = Math.atan2(chord.cross(neighbour).length(), chord.dot(neighbour));
        return Math.min(angle, Math.PI / 2) * neighbour.length() / (chord.length() + neighbour.length());
    }
}
