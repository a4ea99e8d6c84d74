package dev.batten.nurbs.internal.proximity;

import dev.batten.core.Vec3;

/** A place on a curve, and the distance from there to whatever was asked about. */
public record Nearest(double parameter, Vec3 point, double distance) {}
