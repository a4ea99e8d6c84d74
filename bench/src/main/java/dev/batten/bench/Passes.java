package dev.batten.bench;

import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.intersect.Intersector;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Interpolator;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/** Batten's side of each job, through the public API alone. A pass returns a checksum of its results. */
final class Passes {
    private Passes() {}

    /** A job that reads a file writes it first, unless it is there. */
    static Callable<Double> of(Job job, Work work, Path file) throws IOException {
        double[] numbers = work.numbers();
        return switch (job) {
            case POINT -> () -> points(work.curves().get(0), numbers);
            case BULK -> bulk(work.curves().get(0), numbers);
            case DERIVATIVES -> () -> derivatives(work.curves().get(0), numbers);
            case INTERPOLATE -> interpolation(work.points());
            case LENGTH -> () -> overFresh(work, curve -> curve.length(Tolerance.of(numbers[0])));
            case TESSELLATE ->
                () -> overFresh(
                        work,
                        curve -> curve.tessellate(Tolerance.of(numbers[0])).size());
            case CLOSEST -> closest(work.curves().get(0), work.points());
            case CROSSINGS, TANGENCIES, LONG -> () -> intersections(work.curves(), numbers);
            case WRITE_IGES, WRITE_STEP -> writing(work, file);
            case READ_IGES, READ_STEP -> reading(work, file);
        };
    }

    private static double sum(Vec3 vector) {
        return vector.x() + vector.y() + vector.z();
    }

    private static double points(NurbsCurve curve, double[] parameters) {
        double total = 0;
        for (double u : parameters) {
            total += sum(curve.pointAt(u));
        }
        return total;
    }

    private static Callable<Double> bulk(NurbsCurve curve, double[] parameters) {
        double[] xyz = new double[3 * parameters.length];
        return () -> {
            curve.pointsAt(parameters, xyz);
            double total = 0;
            for (int i = 0; i < xyz.length; i += 3) {
                total += xyz[i] + xyz[i + 1] + xyz[i + 2];
            }
            return total;
        };
    }

    private static double derivatives(NurbsCurve curve, double[] parameters) {
        double total = 0;
        for (double u : parameters) {
            List<Vec3> values = curve.derivativesAt(u, 2);
            total += sum(values.get(0)) + sum(values.get(1)) + sum(values.get(2));
        }
        return total;
    }

    private static Callable<Double> interpolation(List<Vec3> points) {
        Interpolator interpolator = Interpolator.ofDegree(3).withParameterization(Parameterization.chordLength());
        return () -> interpolator.through(points).pointAt(0.5).x();
    }

    private static double overFresh(Work work, ToDoubleFunction<NurbsCurve> measure) {
        return work.curves().stream().map(Work::fresh).mapToDouble(measure).sum();
    }

    private static Callable<Double> closest(NurbsCurve curve, List<Vec3> points) {
        return () -> points.stream()
                .mapToDouble(point -> curve.closestPoint(point).distance())
                .sum();
    }

    private static double intersections(List<NurbsCurve> curves, double[] tolerances) {
        int count = 0;
        for (int i = 0; i < tolerances.length; i++) {
            count += Intersector.within(Tolerance.of(tolerances[i]))
                    .between(Work.fresh(curves.get(2 * i)), Work.fresh(curves.get(2 * i + 1)))
                    .size();
        }
        return count;
    }

    private static Callable<Double> writing(Work work, Path file) {
        Kernel kernel = Kernel.create();
        return () -> {
            kernel.write(
                    Drawing.of(
                            LengthUnit.MILLIMETRE,
                            work.curves().stream().map(Work::fresh).toList()),
                    file);
            return (double) work.curves().size();
        };
    }

    private static Callable<Double> reading(Work work, Path file) throws IOException {
        Kernel kernel = Kernel.create();
        if (!Files.exists(file)) {
            kernel.write(Drawing.of(LengthUnit.MILLIMETRE, work.curves()), file);
        }
        return () -> (double) kernel.read(file).curves().size();
    }
}
