package dev.batten.nurbs.internal.feature;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a spline goes over from bending one way to bending the opposite way: where its binormal flips.
 *
 * <p>The vector product of the first two derivatives can vanish only at a root of its largest coordinate. Those roots
 * and the knots cut the curve into stretches, and the binormals on both sides of each cut are compared.
 */
public final class Inflections {
    /** How far into a stretch, as a share of it, its binormal is read: near the cut, but clear of the zero there. */
    private static final double PROBE = 1e-3;

    /** Binormals count as opposite within 8 degrees, which is what they may turn between two probes. */
    private static final double OPPOSITE = -0.99;

    private final DoubleStream.Builder found = DoubleStream.builder();
    private final List<Double> rootsSinceBend = new ArrayList<>();
    private double endOfBend;
    private @Nullable Vec3 firstBinormal;
    private @Nullable Vec3 lastBinormal;

    /** Stretches that bend no more than errors of the given size in the points could make them count as straight. */
    public Inflections(Spline spline, double noise) {
        for (int span : spline.spans()) {
            Interrupts.check();
            add(Bezier.of(spline, span), noise);
        }
    }

    public DoubleStream inside() {
        return found.build();
    }

    /** Tells whether the bend at the end is opposite to that at the start. */
    public boolean flipsAtSeam() {
        return firstBinormal != null && flipsTo(firstBinormal);
    }

    private boolean flipsTo(Vec3 binormal) {
        return lastBinormal != null && lastBinormal.dot(binormal) < OPPOSITE;
    }

    private void add(Bezier piece, double noise) {
        Motion motion = new Motion(piece, noise);
        DoubleStream.Builder cuts = DoubleStream.builder().add(0);
        motion.flatPoints(cuts);
        double[] t = cuts.add(1).build().toArray();
        for (int i = 1; i < t.length; i++) {
            if (i > 1) {
                rootsSinceBend.add(piece.parameterAt(t[i - 1]));
            }
            Optional<Vec3> leaving = firstClear(motion, t[i - 1], t[i]);
            Optional<Vec3> arriving = firstClear(motion, t[i], t[i - 1]);
            if (leaving.isPresent() && arriving.isPresent()) {
                addBend(leaving.get(), arriving.get(), piece.parameterAt(t[i]));
            }
        }
    }

    /** The binormal as near to one end of a stretch as it stands clear of the noise. */
    private static Optional<Vec3> firstClear(Motion motion, double from, double to) {
        return motion.binormal(from + PROBE * (to - from))
                .or(() -> motion.binormal((from + to) / 2))
                .or(() -> motion.binormal(to + PROBE * (from - to)));
    }

    private void addBend(Vec3 leaving, Vec3 arriving, double end) {
        if (flipsTo(leaving)) {
            found.add(rootsSinceBend.isEmpty() ? endOfBend : rootsSinceBend.get(rootsSinceBend.size() / 2));
        }
        firstBinormal = firstBinormal == null ? leaving : firstBinormal;
        lastBinormal = arriving;
        endOfBend = end;
        rootsSinceBend.clear();
    }
}
