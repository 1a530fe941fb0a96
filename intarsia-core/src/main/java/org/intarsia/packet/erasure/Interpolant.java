package org.intarsia.packet.erasure;

import java.util.stream.IntStream;

/** The polynomial of least degree through some points of the field, in Lagrange's barycentric form. */
final class Interpolant {
    private static final int ZERO = -1;

    private final int[] places;
    private final int[] values;

    /** The logarithm of each value over the product of its place's distances to the others; found when first needed. */
    private int[] terms = {};

    /** The places must differ. */
    Interpolant(int[] places, int[] values) {
        this.places = places;
        this.values = values;
    }

    /** The value at a place that is none of the given ones. */
    int at(int place) {
        if (terms.length == 0) {
            terms = IntStream.range(0, places.length).map(this::term).toArray();
        }
        int sum = 0;
        int product = 0;
        for (int i = 0; i < places.length; i++) {
            int distance = GaloisField.log(place ^ places[i]);
            product += distance;
            sum ^= terms[i] == ZERO ? 0 : GaloisField.power(terms[i] + GaloisField.ORDER - distance);
        }
        return sum == 0 ? 0 : GaloisField.power(GaloisField.log(sum) + product % GaloisField.ORDER);
    }

    private int term(int index) {
        if (values[index] == 0) {
            return ZERO;
        }
        int exponent = GaloisField.log(values[index]);
        for (int other = 0; other < places.length; other++) {
            exponent -= other == index ? 0 : GaloisField.log(places[index] ^ places[other]);
        }
        return Math.floorMod(exponent, GaloisField.ORDER);
    }
}
