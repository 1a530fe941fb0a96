/**
 * The file: its header, sections and tiles, and the register of decoders.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.container;

import org.jspecify.annotations.NullMarked;
