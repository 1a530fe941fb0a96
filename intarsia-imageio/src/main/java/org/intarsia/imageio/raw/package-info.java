/** Arrays whose samples simply follow one another, as in NumPy's files and NIfTI. */
@NullMarked
package org.intarsia.imageio.raw;

import org.jspecify.annotations.NullMarked;
