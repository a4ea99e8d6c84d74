/** Where curves meet each other, lines and planes. Start at {@link dev.batten.intersect.Intersector}. */
@NullMarked
package dev.batten.intersect;

import org.jspecify.annotations.NullMarked;
