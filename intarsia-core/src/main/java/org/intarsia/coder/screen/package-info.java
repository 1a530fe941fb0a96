/**
 * Exact coding of drawings and screenshots: colours seen before are offered first, new ones are spelled out.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.screen;

import org.jspecify.annotations.NullMarked;
