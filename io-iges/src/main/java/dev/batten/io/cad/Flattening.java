package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Places every curve of a figure, and keeps one of each border that two faces both hold. */
public final class Flattening {
    /** As shares of a border's size: copies differ this much by printing alone, whatever the file claims, ... */
    private static final double ALWAYS_SAME = 1e-7;

    /** ... and beyond this they may be the two sides of a thin sheet. */
    private static final double NEVER_SAME = 1e-5;

    /** Borders are sorted along a direction in which no model lines them up. */
    private static final Vec3 SKEW = Vec3.of(1, Math.E, Math.PI).normalized();

    /** Few borders share their middle. A file in which thousands do keeps some copies, and still reads quickly. */
    private static final int MOST_CANDIDATES = 16;

    private record Border(double key, int index) {}

    private final double resolution;
    private final Notes notes;
    private final List<Item> items = new ArrayList<>();
    private final NavigableSet<Border> borders =
            new TreeSet<>(Comparator.comparingDouble(Border::key).thenComparingInt(Border::index));

    private Flattening(double resolution, Notes notes) {
        this.resolution = resolution;
        this.notes = notes;
    }

    /** Returns the items. Points nearer than the resolution coincide, says the file. */
    public static List<Item> items(Figure figure, double resolution, Notes notes) throws FormatException {
        Flattening flattening = new Flattening(resolution, notes);
        try {
            figure.forEach(Setting.TOP, flattening::add);
        } catch (IllegalArgumentException e) {
            throw new FormatException("placing curve " + (flattening.items.size() + 1), e);
        }
        return flattening.items;
    }

    private void add(Curve defined, Setting setting) {
        Interrupts.check();
        Curve curve = setting.place(defined);
        if (!setting.border() || isNewBorder(curve)) {
            items.add(setting.look().on(curve));
        }
    }

    private boolean isNewBorder(Curve curve) {
        Vec3 start = at(curve, 0);
        Vec3 end = at(curve, 1);
        double size = start.distanceTo(at(curve, 0.5)) + end.distanceTo(at(curve, 0.5));
        double slack = Math.max(ALWAYS_SAME * size, Math.min(resolution, NEVER_SAME * size));
        double key = start.plus(end).dot(SKEW) / 2;
        int candidates = 0;
        for (Border other : borders.tailSet(new Border(key - slack, 0))) {
            if (other.key > key + slack || ++candidates > MOST_CANDIDATES) {
                break;
            } else if (coincide(curve, items.get(other.index).curve(), slack)) {
                notes.count("edge", "that two faces hold read once", "curve " + (other.index + 1));
                return false;
            }
        }
        return borders.add(new Border(key, items.size()));
    }

    private static boolean coincide(Curve a, Curve b, double slack) {
        double along = Math.max(at(a, 0).distanceTo(at(b, 0)), at(a, 1).distanceTo(at(b, 1)));
        double against = Math.max(at(a, 0).distanceTo(at(b, 1)), at(a, 1).distanceTo(at(b, 0)));
        return Math.min(along, against) <= slack && liesOn(a, b, slack) && liesOn(b, a, slack);
    }

    private static boolean liesOn(Curve a, Curve b, double slack) {
        NurbsCurve nurbs = NurbsCurve.from(b, Tolerance.DEFAULT);
        for (double share = 0.25; share < 1; share += 0.25) {
            Vec3 point = at(a, share);
            double nearest = Math.min(point.distanceTo(at(b, share)), point.distanceTo(at(b, 1 - share)));
            if (nearest > slack && nurbs.closestPoint(point).point().distanceTo(point) > slack) {
                return false;
            }
        }
        return true;
    }

    static Vec3 at(Curve curve, double share) {
        return curve.pointAt(curve.domain().at(share));
    }
}
