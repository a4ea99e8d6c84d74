/** What IGES and STEP have in common: numbers, notes, trimming, instancing, and what receivers take. */
@NullMarked
package dev.batten.io.cad;

import org.jspecify.annotations.NullMarked;
