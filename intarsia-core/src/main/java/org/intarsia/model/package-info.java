/**
 * Models that predict binary decisions: mixers, and small fitted networks that adapt as they code.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.model;

import org.jspecify.annotations.NullMarked;
