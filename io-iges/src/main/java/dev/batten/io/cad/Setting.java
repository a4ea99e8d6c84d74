package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.EllipticalArc;

/** What the figures around a curve do to it, gathered from the outermost inwards. */
record Setting(Transform transform, Look imposed, Look offered, boolean border) {
    static final Setting TOP = new Setting(Transform.IDENTITY, Look.NONE, Look.NONE, false);

    /** A rotation printed with five digits stretches and shears by less than this. */
    private static final double ROUNDED_ROTATION = 3e-5;

    Setting placed(Transform inner) {
        return new Setting(inner.then(transform), imposed, offered, border);
    }

    Setting offering(Look inner) {
        return new Setting(transform, imposed, inner.or(offered), border);
    }

    Setting imposing(Look inner) {
        return new Setting(transform, imposed.or(inner), offered, border);
    }

    Setting asBorder() {
        return new Setting(transform, imposed, offered, true);
    }

    Look look() {
        return imposed.or(offered);
    }

    /** A circle stays one under a matrix that was a rotation before it was printed. */
    Curve place(Curve curve) {
        if (transform.equals(Transform.IDENTITY)) {
            return curve;
        }
        Curve image = curve.transformed(transform);
        if (curve instanceof CircularArc arc
                && image instanceof EllipticalArc oval
                && Math.abs(oval.xRadius() / oval.yRadius() - 1) < ROUNDED_ROTATION) {
            Vec3 xAxis = transform.applyToVector(arc.xAxis());
            Vec3 yAxis = transform.applyToVector(arc.yAxis());
            return CircularArc.of(oval.centre(), xAxis, yAxis, (oval.xRadius() + oval.yRadius()) / 2, arc.domain());
        }
        return image;
    }
}
