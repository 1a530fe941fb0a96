/**
 * Exact coding of photographs: least-squares prediction, and a learned distribution around it.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.photo;

import org.jspecify.annotations.NullMarked;
