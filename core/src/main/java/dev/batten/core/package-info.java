/**
 * Vectors, intervals, tolerances, transforms, knot vectors, basis functions and the {@link dev.batten.core.Curve}
 * interface. All values are immutable and safe to share between threads. Angles are radians.
 */
@NullMarked
package dev.batten.core;

import org.jspecify.annotations.NullMarked;
