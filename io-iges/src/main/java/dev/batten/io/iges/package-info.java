/** IGES 5.3. {@code IgesFile} cuts a file into entities, {@code IgesReader} gives them their meaning. */
@NullMarked
package dev.batten.io.iges;

import org.jspecify.annotations.NullMarked;
