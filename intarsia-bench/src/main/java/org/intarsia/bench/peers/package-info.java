/** Measures a folder of pictures against the other codecs on the PATH. */
@NullMarked
package org.intarsia.bench.peers;

import org.jspecify.annotations.NullMarked;
