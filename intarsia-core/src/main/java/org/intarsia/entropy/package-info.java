/** Bytes, binary arithmetic coding and the adaptive models that feed it. */
@NullMarked
package org.intarsia.entropy;

import org.jspecify.annotations.NullMarked;
