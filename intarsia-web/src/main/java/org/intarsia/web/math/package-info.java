/**
 * The functions of {@link StrictMath} that decoders call, from IEEE 754 arithmetic alone. Java defines them as the
 * results of Sun's fdlibm, so its methods, coefficients and order of operations are followed to the bit.
 */
@NullMarked
package org.intarsia.web.math;

import org.jspecify.annotations.NullMarked;
