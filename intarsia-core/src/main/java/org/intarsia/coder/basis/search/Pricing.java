package org.intarsia.coder.basis.search;

import org.intarsia.coder.basis.CoefficientModel;

/**
 * What a fit weighs its choices by.
 *
 * @param lambda the squared error that a bit must remove
 * @param prices the model that will code the levels
 * @param effort from 1 to 9
 */
record Pricing(double step, double lambda, CoefficientModel prices, int effort) {}
