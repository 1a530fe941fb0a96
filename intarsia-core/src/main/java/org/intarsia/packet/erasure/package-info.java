/**
 * A Reed-Solomon erasure code in the field of 2^16 elements.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.packet.erasure;

import org.jspecify.annotations.NullMarked;
