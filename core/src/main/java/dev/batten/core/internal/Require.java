package dev.batten.core.internal;

/** Argument checks whose messages give the value and the rule that it broke. */
public final class Require {
    private Require() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be a finite number");
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be positive and finite");
        }
        return value;
    }

    public static int atLeast(String name, int value, int least) {
        if (value < least) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be at least " + least);
        }
        return value;
    }

    public static int between(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be from " + least + " to " + most);
        }
        return value;
    }

    public static double inDomain(double u, double start, double end) {
        if (!(u >= start && u <= end)) { // Negated so that NaN is refused too.
            throw new IllegalArgumentException(
                    "parameter " + u + " is outside the domain [" + start + ", " + end + "]");
        }
        return u;
    }

    public static void roomForPoints(double[] xyz, int count) {
        if (xyz.length / 3 < count) {
            throw new IllegalArgumentException(
                    count + " points need an array of " + 3L * count + " numbers, but it holds " + xyz.length);
        }
    }

    /** A length that can be squared and multiplied like a coordinate. */
    public static double size(String name, double value) {
        if (!(value > 0 && value <= Rounding.LARGEST)) {
            throw new IllegalArgumentException(
                    name + " is " + value + ", but must be positive and at most " + Rounding.LARGEST);
        }
        return value;
    }

    /** The order of a derivative. Past the highest degree it would only fill the memory with zeros or overflow. */
    public static int order(int order) {
        return between("the order", order, 0, 256);
    }
}
