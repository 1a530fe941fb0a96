/** The file: its header, sections and tiles, and the search that meets a size or fidelity target. */
@NullMarked
package org.intarsia.format;

import org.jspecify.annotations.NullMarked;
