/** Lossy WebP, which is a key frame of VP8 (RFC 6386). */
@NullMarked
package org.intarsia.imageio.webp.lossy;

import org.jspecify.annotations.NullMarked;
