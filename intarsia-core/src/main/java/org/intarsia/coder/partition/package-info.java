/**
 * The partition that opens the payload of every lossy region coder.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.partition;

import org.jspecify.annotations.NullMarked;
