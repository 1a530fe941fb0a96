/**
 * Regions whose rims are coded, and whose insides solve Laplace's equation, after Öktem and Astola.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.dirichlet;

import org.jspecify.annotations.NullMarked;
