/** The real-time exact coders of effort 1: runs for label maps, and plain prediction for everything else. */
@NullMarked
package org.intarsia.exact.quick;

import org.jspecify.annotations.NullMarked;
