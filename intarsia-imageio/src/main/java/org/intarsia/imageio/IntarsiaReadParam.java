package org.intarsia.imageio;

import java.util.Objects;
import javax.imageio.ImageReadParam;
import org.intarsia.Limits;

/** The parameters of the ImageIO reader: the standard ones, and what a file may declare. */
public final class IntarsiaReadParam extends ImageReadParam {
    private Limits limits = Limits.DEFAULT;

    /** Makes parameters that read the whole picture within {@link Limits#DEFAULT}. */
    public IntarsiaReadParam() {}

    /** Returns what a file may declare. */
    public Limits getLimits() {
        return limits;
    }

    /** Sets what a file may declare. */
    public void setLimits(Limits value) {
        limits = Objects.requireNonNull(value);
    }
}
