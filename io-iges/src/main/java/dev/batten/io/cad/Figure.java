package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Curves with their instancing not yet carried out. A figure may be a member of many others and knows its full size, so
 * a small file that multiplies into billions of curves is refused before the first of them is made.
 */
public final class Figure {
    public static final Figure EMPTY = new Figure(null, List.of(), UnaryOperator.identity(), 0, 0);

    private final @Nullable Curve curve;
    private final List<Figure> members;
    private final UnaryOperator<Setting> change;
    private final long curves;
    private final long points;

    private Figure(
            @Nullable Curve curve, List<Figure> members, UnaryOperator<Setting> change, long curves, long points) {
        this.curve = curve;
        this.members = members;
        this.change = change;
        this.curves = curves;
        this.points = points;
    }

    public static Figure of(Curve curve) {
        int points = curve instanceof NurbsCurve nurbs
                ? nurbs.knots().controlPointCount()
                : curve instanceof Polyline polyline ? polyline.size() : 2;
        return new Figure(curve, List.of(), UnaryOperator.identity(), 1, points);
    }

    /** Returns the number of curves once every instance is placed. */
    public long size() {
        return curves;
    }

    public Figure placed(Transform transform) {
        return transform.equals(Transform.IDENTITY) ? this : under(outer -> outer.placed(transform));
    }

    /** Returns this with a look for whatever its members leave open. */
    public Figure offering(Look look) {
        return look.saysNothing() ? this : under(outer -> outer.offering(look));
    }

    /** Returns this with a look that overrules its members' own. */
    public Figure imposing(Look look) {
        return look.saysNothing() ? this : under(outer -> outer.imposing(look));
    }

    /** Returns this as the border of a face, of which the neighbouring face may hold a copy. */
    public Figure asBorder() {
        return under(Setting::asBorder);
    }

    private Figure under(UnaryOperator<Setting> next) {
        return curves == 0 ? this : new Figure(null, List.of(this), next, curves, points);
    }

    /** Hands over each curve, as it was defined, with the setting of each of its instances. */
    void forEach(Setting outer, BiConsumer<Curve, Setting> action) {
        Setting setting = change.apply(outer);
        if (curve != null) {
            action.accept(curve, setting);
        }
        for (Figure member : members) {
            member.forEach(setting, action);
        }
    }

    /** Returns this with each curve, once placed, replaced by the part that runs between two vertices. */
    public Figure cutAt(Vertices vertices, Limits limits) {
        Builder parts = new Builder(limits);
        forEach(Setting.TOP, (whole, setting) -> {
            for (Curve part : vertices.partOf(setting.place(whole))) {
                parts.add(of(part).offering(setting.look()));
            }
        });
        return parts.build();
    }

    /** Gathers members, and throws a {@code LimitException} as soon as they are too many. */
    public static final class Builder {
        private final Limits limits;
        private final List<Figure> members = new ArrayList<>();
        private long curves;
        private long points;

        public Builder(Limits limits) {
            this.limits = limits;
        }

        /** An empty member is left out, or a nest of empty instances could still take for ever to walk. */
        public void add(Figure member) {
            if (member.curves > 0) {
                curves += member.curves;
                points += member.points;
                limits.check(Limit.CURVES, curves);
                limits.check(Limit.CONTROL_POINTS, points);
                members.add(member);
            }
        }

        public Figure build() {
            return members.size() == 1
                    ? members.get(0)
                    : new Figure(null, List.copyOf(members), UnaryOperator.identity(), curves, points);
        }
    }
}
