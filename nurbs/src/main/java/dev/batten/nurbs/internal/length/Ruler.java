package dev.batten.nurbs.internal.length;

/** Measures along one curve, span by span of the spline that is or stands in for it. */
@FunctionalInterface
public interface Ruler {
    /** The length between two parameters of one span, within an error. */
    double length(int span, double from, double to, double error);
}
