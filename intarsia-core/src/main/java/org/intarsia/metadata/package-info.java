/** Reads and corrects blocks of metadata, so that they stay true of a picture that is cropped, scaled or turned. */
@NullMarked
package org.intarsia.metadata;

import org.jspecify.annotations.NullMarked;
