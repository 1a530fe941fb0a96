/** NIfTI-1 and NIfTI-2 in one file, gzipped or not. */
@NullMarked
package org.intarsia.imageio.nifti;

import org.jspecify.annotations.NullMarked;
