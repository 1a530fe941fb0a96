package org.intarsia;

import org.intarsia.array.Role;

/** What a channel of an array means. */
public enum ChannelRole {
    /** Grey, or one of red, green and blue, in that order. */
    COLOUR,
    /** Opacity, not premultiplied. A lossy target keeps it exact unless it is given a quality of its own. */
    ALPHA,
    /** Any other measurement. */
    BAND;

    Role role() {
        return switch (this) {
            case COLOUR -> Role.COLOUR;
            case ALPHA -> Role.ALPHA;
            case BAND -> Role.BAND;
        };
    }

    static ChannelRole of(Role role) {
        return switch (role) {
            case COLOUR -> COLOUR;
            case ALPHA -> ALPHA;
            case BAND -> BAND;
        };
    }
}
