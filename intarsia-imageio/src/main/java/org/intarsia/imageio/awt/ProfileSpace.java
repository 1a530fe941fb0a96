package org.intarsia.imageio.awt;

import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.Arrays;

/** The space of an embedded profile. Unlike the JDK's it equals others of that profile, and so do the image types on it. */
final class ProfileSpace extends ICC_ColorSpace {
    private static final long serialVersionUID = 1L;

    private final byte[] profile;

    ProfileSpace(byte[] profile) {
        super(ICC_Profile.getInstance(profile));
        this.profile = profile;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ProfileSpace that && Arrays.equals(profile, that.profile);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(profile);
    }
}
