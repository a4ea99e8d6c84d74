package dev.batten.nurbs.internal.eval;

/**
 * Room for a run of points on one cubic span, with an array for each quantity. The JIT compiler vectorises only short
 * loops that index all their arrays alike, so each loop fills one column. The bits are those of {@link CubicForm}.
 */
final class Columns {
    /** On a shorter run, starting the loops costs more than the vectors save. */
    static final int SHORTEST_RUN = 48;

    /** All five columns stay in the processor's first cache. */
    private static final int LENGTH = 384;

    final double[] x = new double[LENGTH];
    final double[] y = new double[LENGTH];
    final double[] z = new double[LENGTH];

    private final double[] t = new double[LENGTH];
    private final double[] scale = new double[LENGTH];
    private int count;

    /** Takes parameters for as long as the span holds them and there is room, and returns where that stopped. */
    int take(SpanForm span, double[] parameters, int from, int to) {
        int most = Math.min(LENGTH, to - from);
        int taken = 0;
        for (; taken < most && span.holds(parameters[from + taken]); taken++) {
            t[taken] = (parameters[from + taken] - span.start) * span.inverseWidth;
        }
        count = taken;
        return from + taken;
    }

    void weigh(double c0, double c1, double c2, double c3) {
        for (int i = 0; i < count; i++) {
            scale[i] = 1 / CubicForm.cubic(c0, c1, c2, c3, t[i]);
        }
    }

    void fill(double[] column, double origin, double c0, double c1, double c2, double c3) {
        for (int i = 0; i < count; i++) {
            column[i] = origin + scale[i] * CubicForm.cubic(c0, c1, c2, c3, t[i]);
        }
    }

    void copyTo(double[] xyz, int firstPoint) {
        for (int i = 0; i < count; i++) {
            int at = 3 * (firstPoint + i);
            xyz[at] = x[i];
            xyz[at + 1] = y[i];
            xyz[at + 2] = z[i];
        }
    }
}
