/**
 * Label maps and stacks of them, coded exactly row by row: each edge moves on from the row above, guided by its own
 * course and by the frames before.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.edges;

import org.jspecify.annotations.NullMarked;
