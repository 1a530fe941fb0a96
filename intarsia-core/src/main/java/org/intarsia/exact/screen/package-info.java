/** Exact coding of drawings and screenshots: colours seen before are offered first, new ones are spelled out. */
@NullMarked
package org.intarsia.exact.screen;

import org.jspecify.annotations.NullMarked;
