/** Exact coding of photographs: least-squares prediction, and a learned distribution around it. */
@NullMarked
package org.intarsia.exact.predict;

import org.jspecify.annotations.NullMarked;
