/** Curves from points: interpolation, least squares and fitting to a tolerance. */
@NullMarked
package dev.batten.nurbs.fit;

import org.jspecify.annotations.NullMarked;
