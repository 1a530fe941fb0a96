/** Pictures, animations and folders of pictures seen as arrays, and arrays seen as pictures. */
@NullMarked
package org.intarsia.imageio.stack;

import org.jspecify.annotations.NullMarked;
