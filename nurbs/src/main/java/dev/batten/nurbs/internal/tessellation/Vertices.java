package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The vertices of a polyline as they are found, each with its parameter and its stray: a bound on how far the curve is
 * from the chord that leads to it, as a share of the distance allowed. Past its room it only counts, so that a hopeless
 * request is refused before it fills the memory.
 */
public final class Vertices {
    /** More than a float rounds a share of at most 1 by. */
    private static final double FLOAT_ROUNDING = 1e-7;

    private final long room;
    private final LongConsumer limit;
    private double[] xyz;
    private double[] parameters;
    private float[] strays;
    private int count;

    /** The limit hears the count now and then, and may throw. */
    Vertices(int expected, long room, LongConsumer limit) {
        this.room = room;
        this.limit = limit;
        xyz = new double[Math.multiplyExact(3, expected)];
        parameters = new double[expected];
        strays = new float[expected];
    }

    void add(double u, Vec3 point, double stray) {
        add(u, point.x(), point.y(), point.z(), stray);
    }

    void add(double u, double x, double y, double z, double stray) {
        int index = count++;
        if (index < parameters.length || grow()) {
            xyz[3 * index] = x;
            xyz[3 * index + 1] = y;
            xyz[3 * index + 2] = z;
            parameters[index] = u;
            strays[index] = (float) (stray + FLOAT_ROUNDING);
        }
    }

    private boolean grow() {
        Interrupts.check();
        limit.accept(count);
        if (isComplete()) {
            resize((int) Math.min(room, count + count / 2L + 1));
        }
        return isComplete();
    }

    private void resize(int capacity) {
        xyz = Arrays.copyOf(xyz, 3 * capacity);
        parameters = Arrays.copyOf(parameters, capacity);
        strays = Arrays.copyOf(strays, capacity);
    }

    boolean isComplete() {
        return count <= room;
    }

    public int size() {
        return count;
    }

    Vec3 point(int index) {
        return Vec3.fromArray(xyz, index);
    }

    double stray(int index) {
        return strays[index];
    }

    void move(int from, int to, int length) {
        if (from != to) {
            System.arraycopy(xyz, 3 * from, xyz, 3 * to, 3 * length);
            System.arraycopy(parameters, from, parameters, to, length);
        }
    }

    /** The arrays are handed on as they are, unless more than half of them would be waste. */
    void truncate(int size) {
        count = size;
        if (2 * size < parameters.length) {
            resize(size);
        }
    }

    /** The array itself, which may be longer than the vertices need. */
    public double[] xyz() {
        return xyz;
    }

    /** The array itself, likewise. */
    public double[] parameters() {
        return parameters;
    }
}
