/**
 * The real-time exact coders of effort 1: runs for label maps, and plain prediction for everything else.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.quick;

import org.jspecify.annotations.NullMarked;
