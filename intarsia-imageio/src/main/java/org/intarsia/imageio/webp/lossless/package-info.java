/** Lossless WebP, also called VP8L (RFC 9649, section 3). */
@NullMarked
package org.intarsia.imageio.webp.lossless;

import org.jspecify.annotations.NullMarked;
