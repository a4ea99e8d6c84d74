package dev.batten.intersect.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Stretches in a row, along which two curves run beside each other within the tolerance. */
final class Track {
    /** Copies made by elevating or transforming a curve differ by several times the blur of one rounding. */
    private static final double COPY_BLUR = 4;

    final Arcs a;
    final Arcs b;

    /** Curves this near agree to rounding. */
    final double rounding;

    private final List<Stretch> stretches;

    Track(Arcs a, Arcs b, List<Stretch> stretches) {
        this.a = a;
        this.b = b;
        this.stretches = stretches;
        double noise = 0;
        for (Stretch stretch : stretches) {
            noise = Math.max(noise, stretch.pair().noise);
        }
        rounding = noise + COPY_BLUR * (a.blur + b.blur);
    }

    int size() {
        return stretches.size();
    }

    boolean has(int index) {
        return index >= 0 && index < size();
    }

    Stretch get(int index) {
        return stretches.get(index);
    }

    /** The length of the stretches from one index to another, both included; 0 if there are none. */
    double length(int first, int last) {
        double sum = 0;
        for (int i = Math.max(0, first); i <= last && i < size(); i++) {
            sum += get(i).length();
        }
        return sum;
    }

    /** How far the gap varies over the stretches from one index to another, both included. */
    double variation(int first, int last) {
        List<Stretch> part = stretches.subList(first, last + 1);
        return part.stream().mapToDouble(Stretch::greatestGap).max().orElseThrow()
                - part.stream().mapToDouble(Stretch::leastGap).min().orElseThrow();
    }

    /** The longest stretch from one index to another, in either order. */
    Stretch longest(int one, int other) {
        return Collections.max(
                stretches.subList(Math.min(one, other), Math.max(one, other) + 1),
                Comparator.comparingDouble(Stretch::length));
    }

    /** The value that a measure stays under for a quarter of the track's length, which tails do not sway. */
    double usual(ToDoubleFunction<Stretch> measure) {
        List<Stretch> rising = new ArrayList<>(stretches);
        rising.sort(Comparator.comparingDouble(measure));
        double remaining = length(0, size()) / 4;
        int index = 0;
        while (index < size() - 1 && rising.get(index).length() < remaining) {
            remaining -= rising.get(index++).length();
        }
        return measure.applyAsDouble(rising.get(index));
    }
}
