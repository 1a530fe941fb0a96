/** The decoder's entry points in WebAssembly. */
@NullMarked
package org.intarsia.web;

import org.jspecify.annotations.NullMarked;
