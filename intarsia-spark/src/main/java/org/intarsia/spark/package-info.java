/** Intarsia on Spark: a job that transcodes a tree of files, and SQL functions for binary columns. */
@NullMarked
package org.intarsia.spark;

import org.jspecify.annotations.NullMarked;
