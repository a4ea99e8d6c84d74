/** NURBS curves and the shapes that have an exact NURBS form, with their edits and measurements. */
@NullMarked
package dev.batten.nurbs;

import org.jspecify.annotations.NullMarked;
