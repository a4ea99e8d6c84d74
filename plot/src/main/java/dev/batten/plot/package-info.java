/** Pictures of curves ({@link Plot}) and of their basis functions ({@link BasisPlot}), as SVG. */
@NullMarked
package dev.batten.plot;

import org.jspecify.annotations.NullMarked;
