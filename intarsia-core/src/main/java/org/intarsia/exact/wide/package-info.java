/** Exact and bounded coding of 32-bit integer and float samples. */
@NullMarked
package org.intarsia.exact.wide;

import org.jspecify.annotations.NullMarked;
