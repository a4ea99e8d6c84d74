package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;

/**
 * A part of an arc as a rational Bézier curve on 0..1, with two bounds that follow from its control polygon: it lies
 * within {@link #bulge} of its chord, and its tangents lie within {@link #slope} of the chord's direction.
 */
final class Piece {
    /** The slope up to which a piece runs along one direction. Found by trial: wider slows the valleys' bounds. */
    private static final double NARROW = 0.15;

    /** Weights further apart than this crowd the points at one end, until halving has evened them out. */
    private static final double EVEN = 0x1p10;

    /** A velocity below this share of the piece's size has lost half its digits, so its direction is not trusted. */
    static final double STILL = 0x1p-26;

    /** Homogeneous control points, xw yw zw w. One of weight zero has no place and no influence. */
    final double[] net;

    /** The arc's parameter where the piece starts; above {@link #to} if the piece runs backwards. */
    final double from;

    final double to;

    /** The length below which the shape no longer matters. */
    final double grain;

    final Vec3 start;
    final Vec3 chord;
    final double length;
    final double bulge;

    /** The tangent of the half angle of the cone of tangents; infinite if they do not all point forwards. */
    final double slope;

    /** The summed length of the polygon's edges that were too short to have a direction, and so escape the cone. */
    final double neglected;

    /** The heaviest weight over the lighter of the two at the ends. */
    final double unevenness;

    /** A point and the derivative there. */
    record Jet(Vec3 point, Vec3 velocity) {}

    /** The two sides of a cut. */
    record Halves(Piece first, Piece second) {}

    Piece(double[] net, double from, double to, double grain) {
        this.net = net;
        this.from = from;
        this.to = to;
        this.grain = grain;
        start = control(0);
        chord = control(degree()).minus(start);
        double chordSquared = chord.dot(chord);
        length = Math.sqrt(chordSquared);
        double inverse = length > 0 ? 1 / length : 0;
        double ex = chord.x() * inverse, ey = chord.y() * inverse, ez = chord.z() * inverse;
        double shortest = grain / (4 * degree());

        // Each control point is taken apart into its advance along the chord and its offset from it.
        double lastAdvance = 0, lastX = 0, lastY = 0, lastZ = 0;
        double bulgeSquared = 0, slopeSquared = -1, skipped = 0, heaviest = net[3];
        for (int i = 4; i < net.length; i += 4) {
            if (net[i + 3] == 0) {
                continue;
            }
            heaviest = net[i + 3] > heaviest ? net[i + 3] : heaviest;
            double scale = 1 / net[i + 3];
            double x = net[i] * scale - start.x();
            double y = net[i + 1] * scale - start.y();
            double z = net[i + 2] * scale - start.z();
            double advance = x * ex + y * ey + z * ez;
            x -= advance * ex;
            y -= advance * ey;
            z -= advance * ez;
            double beyond = advance < 0 ? advance : advance > length ? advance - length : 0;
            double distanceSquared = x * x + y * y + z * z + beyond * beyond;
            bulgeSquared = distanceSquared > bulgeSquared ? distanceSquared : bulgeSquared;

            double run = advance - lastAdvance;
            double riseSquared = (x - lastX) * (x - lastX) + (y - lastY) * (y - lastY) + (z - lastZ) * (z - lastZ);
            if (run * run + riseSquared <= shortest * shortest) {
                skipped += Math.sqrt(run * run + riseSquared);
            } else {
                double edge = run > 0 ? riseSquared / (run * run) : Double.POSITIVE_INFINITY;
                slopeSquared = edge > slopeSquared ? edge : slopeSquared;
            }
            lastAdvance = advance;
            lastX = x;
            lastY = y;
            lastZ = z;
        }
        bulge = Math.sqrt(bulgeSquared);
        slope = slopeSquared < 0 ? Double.POSITIVE_INFINITY : Math.sqrt(slopeSquared);
        neglected = skipped;
        unevenness = heaviest / (net[3] < net[net.length - 1] ? net[3] : net[net.length - 1]);
    }

    int degree() {
        return net.length / 4 - 1;
    }

    boolean hasControl(int index) {
        return net[4 * index + 3] > 0;
    }

    Vec3 control(int index) {
        double scale = 1 / net[4 * index + 3];
        return Vec3.of(net[4 * index] * scale, net[4 * index + 1] * scale, net[4 * index + 2] * scale);
    }

    Vec3 end() {
        return control(degree());
    }

    /** The chord's unit direction, for a piece that has a cone. */
    Vec3 axis() {
        return chord.times(1 / length);
    }

    boolean hasCone() {
        return slope < Double.POSITIVE_INFINITY;
    }

    /** Whether it runs along one direction, and evenly enough that its parameter can name every point. */
    boolean isNarrow() {
        return slope <= NARROW && isEven();
    }

    boolean isEven() {
        return unevenness <= EVEN;
    }

    /** No two of its points are further apart. */
    double size() {
        return length + 2 * bulge;
    }

    boolean isTiny() {
        return size() <= grain / 2;
    }

    /** How far the piece is from being a segment that is travelled once. */
    private double roughness() {
        return isNarrow() ? bulge : size();
    }

    boolean isFlat() {
        return roughness() <= grain / 2;
    }

    /** Which of two pieces to halve, unless both are flat. */
    boolean isRougherThan(Piece other) {
        return other.isFlat() || (!isFlat() && roughness() > other.roughness());
    }

    /** The arc's parameter at one of the piece's own, exact at the ends. */
    double onArc(double t) {
        return t == 1 ? to : from + t * (to - from);
    }

    /** How far the control points reach in a direction. */
    double reach(Vec3 direction) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < net.length; i += 4) {
            double height =
                    (net[i] * direction.x() + net[i + 1] * direction.y() + net[i + 2] * direction.z()) / net[i + 3];
            most = height > most ? height : most; // Weight zero gives NaN, which this passes over.
        }
        return most;
    }

    /** Sums the two points of de Casteljau's last step in linear time; they give both the point and the tangent. */
    Jet jetAt(double t) {
        int degree = degree();
        double[] binomials = Binomials.row(degree - 1);
        double s = 1 - t;
        double x0 = 0, y0 = 0, z0 = 0, w0 = 0, x1 = 0, y1 = 0, z1 = 0, w1 = 0;
        double power = 1;
        for (int i = 0; i < degree; i++, power *= t) {
            double factor = power * binomials[i];
            x0 = x0 * s + factor * net[4 * i];
            y0 = y0 * s + factor * net[4 * i + 1];
            z0 = z0 * s + factor * net[4 * i + 2];
            w0 = w0 * s + factor * net[4 * i + 3];
            x1 = x1 * s + factor * net[4 * i + 4];
            y1 = y1 * s + factor * net[4 * i + 5];
            z1 = z1 * s + factor * net[4 * i + 6];
            w1 = w1 * s + factor * net[4 * i + 7];
        }
        double scale = 1 / (s * w0 + t * w1);
        double rate = degree * scale * scale;
        return new Jet(
                Vec3.of((s * x0 + t * x1) * scale, (s * y0 + t * y1) * scale, (s * z0 + t * z1) * scale),
                Vec3.of((x1 * w0 - x0 * w1) * rate, (y1 * w0 - y0 * w1) * rate, (z1 * w0 - z0 * w1) * rate));
    }

    Vec3 pointAt(double t) {
        return jetAt(t).point();
    }

    /** The unit tangent, also where the speed is zero; the zero vector if the piece is a point. */
    Vec3 tangentAt(double t) {
        Vec3 velocity = jetAt(t).velocity();
        double speed = velocity.length();
        if (speed > STILL * size()) {
            return velocity.times(1 / speed);
        }
        return t < 0.5
                ? part(t, 1).departure()
                : part(0, t).reversed().departure().times(-1);
    }

    /** A Bézier curve leaves towards the first control point that is not its start. */
    private Vec3 departure() {
        for (int i = 1; i <= degree(); i++) {
            if (hasControl(i) && control(i).distanceTo(start) > STILL * size()) {
                return control(i).minus(start).normalized();
            }
        }
        return Vec3.ZERO;
    }

    Halves splitAt(double t) {
        double[] second = net.clone();
        double[] first = new double[net.length];
        double s = 1 - t;
        for (int done = 0; done < net.length; done += 4) {
            first[done] = second[0];
            first[done + 1] = second[1];
            first[done + 2] = second[2];
            first[done + 3] = second[3];
            for (int i = 0; i < net.length - 4 - done; i += 4) {
                second[i] = s * second[i] + t * second[i + 4];
                second[i + 1] = s * second[i + 1] + t * second[i + 5];
                second[i + 2] = s * second[i + 2] + t * second[i + 6];
                second[i + 3] = s * second[i + 3] + t * second[i + 7];
            }
        }
        double middle = onArc(t);
        return new Halves(new Piece(first, from, middle, grain), new Piece(second, middle, to, grain));
    }

    Piece part(double low, double high) {
        Piece head = high == 1 ? this : splitAt(high).first();
        return low == 0 ? head : head.splitAt(low / high).second();
    }

    Piece reversed() {
        double[] backwards = new double[net.length];
        for (int i = 0; i < net.length; i += 4) {
            System.arraycopy(net, i, backwards, net.length - 4 - i, 4);
        }
        return new Piece(backwards, to, from, grain);
    }

    Piece shifted(Vec3 shift) {
        double[] moved = net.clone();
        for (int i = 0; i < net.length; i += 4) {
            moved[i] += shift.x() * net[i + 3];
            moved[i + 1] += shift.y() * net[i + 3];
            moved[i + 2] += shift.z() * net[i + 3];
        }
        return new Piece(moved, from, to, grain);
    }
}
