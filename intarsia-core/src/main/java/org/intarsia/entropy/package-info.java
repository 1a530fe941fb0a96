/**
 * Bytes, binary arithmetic coding and the adaptive models that feed it.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.entropy;

import org.jspecify.annotations.NullMarked;
