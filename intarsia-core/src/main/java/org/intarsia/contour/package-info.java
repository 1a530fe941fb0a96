/** Codes for the borders between regions. */
@NullMarked
package org.intarsia.contour;

import org.jspecify.annotations.NullMarked;
