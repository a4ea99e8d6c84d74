package dev.batten.io.iges;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Splines;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the polynomials of entity 112 into a cubic B-spline on the same parameters. */
final class PiecewiseCubic {
    private static final int COEFFICIENTS = 12;

    /** Coefficients printed with six digits leave a gap of less than this share of the coordinates. */
    private static final double ROUNDED = 1e-5;

    private PiecewiseCubic() {}

    /** Returns the curve, or nothing if no piece has any width. A gap beyond rounding stays a gap. */
    static Optional<NurbsCurve> read(Fields fields, double resolution, Splines splines) throws FormatException {
        int pieces = fields.skip(3).count(COEFFICIENTS + 1);
        double[] breaks = fields.reals(pieces + 1);
        double[] knots = new double[4 * (pieces + 1)];
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < pieces; i++) {
            double width = breaks[i + 1] - breaks[i];
            List<Vec3> piece = bezier(fields.reals(COEFFICIENTS), width);
            if (width < 0) {
                throw fields.refusal("breakpoints must not fall, but " + breaks[i + 1] + " follows " + breaks[i]);
            } else if (width > 0) {
                int known = points.size();
                if (known > 0 && meets(points.get(known - 1), piece, resolution)) {
                    points.remove(known - 1); // A piece's start is given outright, so it is the better of the two.
                }
                Arrays.fill(knots, known, points.size() + 4, breaks[i]);
                points.addAll(piece);
            }
        }
        fields.skip(COEFFICIENTS); // The derivatives at the end, which add nothing.
        if (points.isEmpty()) {
            return Optional.empty();
        }
        splines.checkSize(3, points.size());
        Arrays.fill(knots, points.size(), points.size() + 4, breaks[pieces]);
        return Optional.of(NurbsCurve.of(KnotVector.of(3, Arrays.copyOf(knots, points.size() + 4)), points));
    }

    private static boolean meets(Vec3 end, List<Vec3> piece, double resolution) {
        double size = piece.get(0).length() + piece.get(0).distanceTo(piece.get(3));
        return end.distanceTo(piece.get(0)) <= Math.max(resolution, ROUNDED * size);
    }

    /** The coefficients are those of 1, s, s² and s³ for x, then y, then z, with s from 0 to the width. */
    private static List<Vec3> bezier(double[] k, double width) {
        Vec3 a = Vec3.of(k[0], k[4], k[8]);
        Vec3 b = Vec3.of(k[1], k[5], k[9]).times(width);
        Vec3 c = Vec3.of(k[2], k[6], k[10]).times(width * width);
        Vec3 d = Vec3.of(k[3], k[7], k[11]).times(width * width * width);
        return List.of(
                a,
                a.plus(b.times(1.0 / 3)),
                a.plus(b.times(2).plus(c).times(1.0 / 3)),
                a.plus(b.plus(c).plus(d)));
    }
}
