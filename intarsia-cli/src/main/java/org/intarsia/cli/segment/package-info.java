/** What the segment command draws and writes. */
@NullMarked
package org.intarsia.cli.segment;

import org.jspecify.annotations.NullMarked;
