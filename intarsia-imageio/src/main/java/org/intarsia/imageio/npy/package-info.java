/** NumPy's .npy files, versions 1 to 3. */
@NullMarked
package org.intarsia.imageio.npy;

import org.jspecify.annotations.NullMarked;
