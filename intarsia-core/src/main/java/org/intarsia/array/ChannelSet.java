package org.intarsia.array;

import java.util.ArrayList;
import java.util.List;

/**
 * Neighbouring channels that are coded together, as one picture.
 *
 * @param role that of the first; only colour may be followed by alpha
 */
public record ChannelSet(int first, int count, Role role) {
    private static final int TRIPLE = 3;

    /** Colours go in threes with their alpha. So do bands of up to 16 bits, whose coders predict one from another. */
    public static List<ChannelSet> of(ArrayShape shape) {
        List<Role> roles = shape.roles();
        NumberType type = shape.type();
        boolean onePlane = type.bytes() <= Integer.BYTES;
        List<ChannelSet> sets = new ArrayList<>();
        for (int first = 0, count; first < roles.size(); first += count) {
            Role role = roles.get(first);
            boolean colour = role == Role.COLOUR && onePlane;
            boolean narrowBand = role == Role.BAND && type.bytes() <= Short.BYTES && !type.isFloat();
            boolean three =
                    first + TRIPLE <= roles.size() && roles.get(first + 1) == role && roles.get(first + 2) == role;
            count = three && (colour || narrowBand) ? TRIPLE : 1;
            if (colour && first + count < roles.size() && roles.get(first + count) == Role.ALPHA) {
                count++;
            }
            sets.add(new ChannelSet(first, count, role));
        }
        return sets;
    }

    /** The channels that are not alpha. */
    public int measuredCount() {
        return role == Role.ALPHA ? 0 : count - (count + 1) % 2;
    }
}
