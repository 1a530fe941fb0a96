/** Restores missing pixels from those around them. Nothing here decides a decoded sample, so it need not be bit-exact. */
@NullMarked
package org.intarsia.fill;

import org.jspecify.annotations.NullMarked;
