/** What a plugin implements ({@link CurveType}, {@link ParameterizationScheme}, {@link FileFormat}) and what it is handed. */
@NullMarked
package dev.batten.spi;

import org.jspecify.annotations.NullMarked;
