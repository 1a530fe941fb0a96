/** Laplace's equation on any set of pixels. */
@NullMarked
package org.intarsia.surface.laplace;

import org.jspecify.annotations.NullMarked;
