package org.intarsia.imageio.common;

import java.util.function.Consumer;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;

/** Which pictures an ICC profile can describe. */
public final class Profiles {
    private static final int COLOUR_SPACE_AT = 16;
    private static final int SIGNATURE_AT = 36;

    private Profiles() {}

    /** The metadata without a profile that is for other colours than a file of this format will have. */
    public static Metadata suiting(Metadata metadata, boolean grey, String format, Consumer<Notice> notices) {
        byte[] profile = metadata.get(Kind.ICC_PROFILE).orElse(new byte[0]);
        if (!Bytes.matches(profile, SIGNATURE_AT, "acsp")
                || Bytes.matches(profile, COLOUR_SPACE_AT, grey ? "GRAY" : "RGB ")) {
            return metadata;
        }
        notices.accept(Notice.dropped(
                Kind.ICC_PROFILE.subject(),
                grey
                        ? "a grey " + format + " may only have a grey one"
                        : "a colour " + format + " may only have an RGB one"));
        return metadata.without(Kind.ICC_PROFILE);
    }
}
