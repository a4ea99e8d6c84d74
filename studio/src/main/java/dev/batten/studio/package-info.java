/** The studio's server. The page keeps the drawing and asks for all its geometry, so the server keeps no state. */
@NullMarked
package dev.batten.studio;

import org.jspecify.annotations.NullMarked;
