/** What runs while the decoder is compiled and packaged; none of it reaches the browser. */
@NullMarked
package org.intarsia.web.build;

import org.jspecify.annotations.NullMarked;
