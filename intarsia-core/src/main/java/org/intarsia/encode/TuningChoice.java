package org.intarsia.encode;

import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.encode.quality.PhotographDetector;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Tuning;

/** Settles, once for a whole picture, whether it is tuned for looks when the user has not said. */
public final class TuningChoice {
    private TuningChoice() {}

    /** Only a photograph is, and only for a quality or a size. A no-data value marks a measurement. */
    public static Plan settle(Plan plan, Samples samples) {
        Settings settings = plan.settings();
        Target.Kind kind = plan.target().kind();
        boolean look = !settings.has(Tuning.OPTION)
                && (kind == Target.Kind.QUALITY || kind == Target.Kind.BYTES)
                && !settings.has(Settings.Option.NO_DATA)
                && LossyEncoders.canTuneForLooks(settings)
                && PhotographDetector.isPhotograph(samples);
        return look ? plan.with(plan.target(), settings.with(Tuning.OPTION, Tuning.LOOK)) : plan;
    }
}
