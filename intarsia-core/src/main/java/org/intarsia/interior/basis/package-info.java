/** Functions that are orthonormal on any set of pixels. */
@NullMarked
package org.intarsia.interior.basis;

import org.jspecify.annotations.NullMarked;
