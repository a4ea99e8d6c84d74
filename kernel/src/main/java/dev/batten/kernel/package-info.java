/** The {@link Kernel}, which finds the extensions and reads and writes files with them. */
@NullMarked
package dev.batten.kernel;

import org.jspecify.annotations.NullMarked;
