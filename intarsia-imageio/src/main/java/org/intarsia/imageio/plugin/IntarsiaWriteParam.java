package org.intarsia.imageio.plugin;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import javax.imageio.ImageWriteParam;
import org.intarsia.EncodeOptions;
import org.intarsia.Tune;
import org.jspecify.annotations.Nullable;

/**
 * Lossless unless compression is explicit. It then starts as lossy, so that code written for JPEG, which sets a quality
 * and no type, gets what it expects; a quality of 1 is lossless. Two further types choose the {@link Tune} outright.
 */
final class IntarsiaWriteParam extends ImageWriteParam {
    private static final String LOSSY = "Lossy";
    private static final String LOSSLESS = "Lossless";
    private static final String LOSSY_LOOK = "Lossy-Look";
    private static final String LOSSY_PSNR = "Lossy-PSNR";
    private static final Map<String, Tune> TUNES = Map.of(LOSSY_LOOK, Tune.LOOK, LOSSY_PSNR, Tune.PSNR);
    private static final int PERCENT = 100;

    IntarsiaWriteParam(@Nullable Locale locale) {
        super(locale);
        canWriteCompressed = true;
        compressionTypes = new String[] {LOSSY, LOSSLESS, LOSSY_LOOK, LOSSY_PSNR};
        compressionType = LOSSY;
    }

    /**
     * What the parameters ask for.
     *
     * @param quality empty if writing is lossless
     * @param tune null to let the encoder choose
     */
    record Fidelity(OptionalInt quality, @Nullable Tune tune) {
        static final Fidelity EXACT = new Fidelity(OptionalInt.empty(), null);

        EncodeOptions options() {
            if (quality.isEmpty()) {
                return EncodeOptions.lossless();
            }
            EncodeOptions options = EncodeOptions.quality(quality.getAsInt());
            return tune == null ? options : options.withTune(tune);
        }
    }

    /** Takes any parameters, which may have been made for another writer. */
    static Fidelity fidelityOf(ImageWriteParam param) {
        if (!isLossy(param)) {
            return Fidelity.EXACT;
        }
        int quality = Math.max(1, Math.round(PERCENT * param.getCompressionQuality()));
        return new Fidelity(OptionalInt.of(quality), TUNES.get(param.getCompressionType()));
    }

    private static boolean isLossy(ImageWriteParam param) {
        return param.canWriteCompressed()
                && param.getCompressionMode() == MODE_EXPLICIT
                && param.getCompressionType() != null
                && !param.isCompressionLossless();
    }

    @Override
    public void unsetCompression() {
        super.unsetCompression();
        compressionType = LOSSY;
    }

    @Override
    public boolean isCompressionLossless() {
        return getCompressionQuality() == 1 || LOSSLESS.equals(getCompressionType());
    }
}
