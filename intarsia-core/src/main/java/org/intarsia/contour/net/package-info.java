/** Small fitted networks that predict binary decisions from discrete features, and adapt as they code. */
@NullMarked
package org.intarsia.contour.net;

import org.jspecify.annotations.NullMarked;
