package dev.batten.io.cad;

import java.util.Arrays;

/** A growing list of integers, for the positions of millions of lines or values. */
public final class Ints {
    private int[] values;
    private int size;

    public Ints(int expected) {
        values = new int[expected];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.addExact(size, size / 2 + 1));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }
}
