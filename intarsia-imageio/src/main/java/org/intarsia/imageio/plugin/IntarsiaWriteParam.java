package org.intarsia.imageio.plugin;

import java.util.Locale;
import java.util.OptionalInt;
import javax.imageio.ImageWriteParam;
import org.intarsia.EncodeOptions;
import org.jspecify.annotations.Nullable;

/**
 * Lossless unless compression is explicit. It then starts as lossy, so that code written for JPEG, which sets a quality
 * and no type, gets what it expects; a quality of 1 is lossless.
 */
final class IntarsiaWriteParam extends ImageWriteParam {
    private static final String LOSSY = "Lossy";
    private static final String LOSSLESS = "Lossless";
    private static final int PERCENT = 100;

    IntarsiaWriteParam(@Nullable Locale locale) {
        super(locale);
        canWriteCompressed = true;
        compressionTypes = new String[] {LOSSY, LOSSLESS};
        compressionType = LOSSY;
    }

    /** The options for any parameters, which may have been made for another writer. */
    static EncodeOptions optionsOf(ImageWriteParam param) {
        return optionsOf(qualityOf(param));
    }

    static EncodeOptions optionsOf(OptionalInt quality) {
        return quality.isPresent() ? EncodeOptions.quality(quality.getAsInt()) : EncodeOptions.lossless();
    }

    /** Nothing if writing is lossless. */
    static OptionalInt qualityOf(ImageWriteParam param) {
        return isLossy(param)
                ? OptionalInt.of(Math.max(1, Math.round(PERCENT * param.getCompressionQuality())))
                : OptionalInt.empty();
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
