package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The vertices of a polyline as they are found, each with its parameter and a bound on how far the curve strays from the
 * chord that leads to it. Past its room it only counts, so that a hopeless request is refused before it fills the memory.
 */
public final class Vertices {
    private static final int STRIDE = 5;

    private final long room;
    private final LongConsumer limit;
    private double[] values;
    private long count;

    /** The limit hears the count now and then, and may throw. */
    Vertices(int expected, long room, LongConsumer limit) {
        this.room = room;
        this.limit = limit;
        values = new double[STRIDE * expected];
    }

    void add(double u, Vec3 point, double stray) {
        long at = STRIDE * count++;
        if (at < values.length || grow()) {
            values[(int) at] = point.x();
            values[(int) at + 1] = point.y();
            values[(int) at + 2] = point.z();
            values[(int) at + 3] = u;
            values[(int) at + 4] = stray;
        }
    }

    private boolean grow() {
        Interrupts.check();
        limit.accept(count);
        if (count <= room) {
            values = Arrays.copyOf(values, Math.toIntExact(STRIDE * Math.min(room, 2 * count)));
        }
        return count <= room;
    }

    boolean isComplete() {
        return count <= room;
    }

    public int size() {
        return Math.toIntExact(count);
    }

    Vec3 point(int index) {
        return Vec3.of(values[STRIDE * index], values[STRIDE * index + 1], values[STRIDE * index + 2]);
    }

    double stray(int index) {
        return values[STRIDE * index + 4];
    }

    void move(int from, int to) {
        System.arraycopy(values, STRIDE * from, values, STRIDE * to, STRIDE);
    }

    void truncate(int size) {
        count = size;
    }

    public double[] coordinates() {
        double[] xyz = new double[3 * size()];
        for (int i = 0; i < count; i++) {
            point(i).copyTo(xyz, i);
        }
        return xyz;
    }

    public double[] parameters() {
        double[] parameters = new double[size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = values[STRIDE * i + 3];
        }
        return parameters;
    }
}
