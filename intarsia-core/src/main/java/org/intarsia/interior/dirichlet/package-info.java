/** Regions whose rims are coded, and whose insides solve Laplace's equation, after Öktem and Astola. */
@NullMarked
package org.intarsia.interior.dirichlet;

import org.jspecify.annotations.NullMarked;
