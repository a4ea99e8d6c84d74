package dev.batten.nurbs;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;

/** A point of a curve that a search has found, with its distance from whatever was searched for. */
public final class CurvePoint {
    private final double parameter;
    private final Vec3 point;
    private final double distance;

    CurvePoint(double parameter, Vec3 point, double distance) {
        this.parameter = parameter;
        this.point = point;
        this.distance = distance;
    }

    static CurvePoint on(Curve curve, double parameter, Vec3 from) {
        Vec3 point = curve.pointAt(parameter);
        return new CurvePoint(parameter, point, point.distanceTo(from));
    }

    /** Returns the curve's own parameter there. */
    public double parameter() {
        return parameter;
    }

    /** Returns the curve's point at that parameter. */
    public Vec3 point() {
        return point;
    }

    /** Returns the distance from the point or curve that was asked about. */
    public double distance() {
        return distance;
    }

    @Override
    public String toString() {
        return "CurvePoint[" + point + " at parameter " + parameter + ", distance " + distance + "]";
    }
}
