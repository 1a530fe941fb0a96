/** The contract between the container and the coders of single tiles. */
@NullMarked
package org.intarsia.tile;

import org.jspecify.annotations.NullMarked;
