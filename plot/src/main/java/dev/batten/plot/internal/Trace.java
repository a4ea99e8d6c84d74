package dev.batten.plot.internal;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.Tessellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A curve with a polyline that is good enough to look at. */
public final class Trace {
    private final Curve curve;
    private final List<Vec3> vertices;
    private final double[] parameters;

    private Trace(Curve curve, Tessellation tessellation) {
        this.curve = curve;
        vertices = tessellation.vertices();
        parameters = tessellation.parameters();
    }

    /** Traces a curve within a distance, which may be zero, or else as closely as doubles allow. */
    public static Trace of(Curve curve, double error) {
        return new Trace(curve, measured(curve, error, Measure::tessellate));
    }

    /** Measures a curve within a distance or as closely as doubles allow: a picture is never refused for its digits. */
    public static <T> T measured(Curve curve, double error, Function<Measure, T> measurement) {
        return asCloselyAsAllowed(
                Tolerance.of(Math.max(error, Double.MIN_NORMAL)),
                tolerance -> measurement.apply(Measure.of(curve, tolerance)));
    }

    /** Does work at a tolerance or, if that is too fine for the coordinates, at the finest that would do. */
    public static <T> T asCloselyAsAllowed(Tolerance tolerance, Function<Tolerance, T> work) {
        try {
            return work.apply(tolerance);
        } catch (ToleranceException e) {
            if (e.finest().distance() <= tolerance.distance()) {
                throw e;
            }
            return asCloselyAsAllowed(e.finest(), work);
        }
    }

    public Curve curve() {
        return curve;
    }

    public List<Vec3> vertices() {
        return vertices;
    }

    public double parameter(int vertex) {
        return parameters[vertex];
    }

    /** Returns the part of the polyline over a range of parameters. */
    List<Vec3> over(Interval range) {
        List<Vec3> part = new ArrayList<>(List.of(curve.pointAt(range.start())));
        int found = Arrays.binarySearch(parameters, range.start());
        for (int i = found < 0 ? -found - 1 : found + 1; i < parameters.length && parameters[i] < range.end(); i++) {
            part.add(vertices.get(i));
        }
        part.add(curve.pointAt(range.end()));
        return part;
    }
}
