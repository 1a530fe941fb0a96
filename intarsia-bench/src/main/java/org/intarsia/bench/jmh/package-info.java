/** JMH benchmarks of the hot paths: {@code ./bench org.openjdk.jmh.Main [PATTERN]}. */
@NullMarked
package org.intarsia.bench.jmh;

import org.jspecify.annotations.NullMarked;
