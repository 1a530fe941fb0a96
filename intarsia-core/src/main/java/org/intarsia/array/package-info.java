/**
 * Arrays of any shape and number type, and how their values become the samples that coders take. This is part of the
 * format.
 */
package org.intarsia.array;
