/** Renders the example pictures: a still life, with its depth map and its mask. */
@NullMarked
package org.intarsia.bench.example;

import org.jspecify.annotations.NullMarked;
