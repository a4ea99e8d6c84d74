package dev.batten.nurbs.internal.length;

/** A sum that carries its rounding errors along, so that a million terms cost no more digits than two. */
final class Sum {
    private double total;
    private double lost;

    void add(double term) {
        double corrected = term + lost;
        double next = total + corrected;
        lost = corrected - (next - total);
        total = next;
    }

    double value() {
        return total;
    }
}
