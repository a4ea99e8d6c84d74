package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Finds where a span stops and turns back. Cut there, it has a tangent at every point and a cone near every point. */
final class Cusps {
    private Cusps() {}

    /** The parameters, rising and strictly inside the span. */
    static List<Double> of(Piece span) {
        if (span.hasCone()) {
            return List.of();
        }
        List<Piece> parts = new ArrayList<>();
        collectConed(span, parts);
        List<Double> cusps = new ArrayList<>();
        for (int i = 1; i < parts.size(); i++) {
            End before = End.of(parts.get(i - 1), parts.get(i - 1).degree(), -1);
            End after = End.of(parts.get(i), 0, 1);
            if (before.inwards().dot(after.inwards()) > 0) {
                cusps.add(turnBetween(span, before, after));
            }
        }
        return cusps;
    }

    private static void collectConed(Piece piece, List<Piece> parts) {
        if (piece.hasCone()) {
            parts.add(piece);
        } else if (!piece.isTiny()) {
            Piece.Halves halves = piece.splitAt(0.5);
            collectConed(halves.first(), parts);
            collectConed(halves.second(), parts);
        }
    }

    /** Bisects on the sign of the velocity along the way in. */
    private static double turnBetween(Piece span, End before, End after) {
        double low = before.inside();
        double high = after.inside();
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            double retreat = span.jetAt(middle).velocity().dot(before.inwards());
            low = retreat <= 0 ? middle : low;
            high = retreat >= 0 ? middle : high;
        }
        return low;
    }

    /** An end of a piece: the direction from it into the piece, and a parameter well inside. */
    private record End(Vec3 inwards, double inside) {
        static End of(Piece piece, int end, int step) {
            Vec3 tip = piece.control(end);
            int index = end + step;
            while (index % piece.degree() != 0
                    && !(piece.hasControl(index) && piece.control(index).distanceTo(tip) > piece.grain)) {
                index += step;
            }
            return new End(piece.control(index).minus(tip), piece.onArc(0.5));
        }
    }
}
