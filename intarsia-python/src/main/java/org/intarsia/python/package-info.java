/** The child process behind the Python package. It is started by that package alone, and is no public API. */
@NullMarked
package org.intarsia.python;

import org.jspecify.annotations.NullMarked;
