package org.intarsia.cli.flags;

import java.util.LinkedHashMap;
import java.util.Map;
import org.intarsia.EncodeOptions;
import org.intarsia.cli.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how much may be lost. At most one may be given. */
final class TargetFlags {
    @Option(names = "--lossless", description = "Keep every sample exact. The default.")
    private boolean lossless;

    @Option(
            names = {"-q", "--quality"},
            paramLabel = "1..100",
            description = "Lossy: the look of JPEG at this quality, and about its PSNR.")
    private @Nullable Integer quality;

    @Option(
            names = "--psnr",
            paramLabel = "DB",
            description = "Lossy: the smallest file found with at least this PSNR.")
    private @Nullable Double psnr;

    @Option(names = "--bytes", paramLabel = "N", description = "Lossy: the best picture found in at most N bytes.")
    private @Nullable Long bytes;

    @Option(names = "--bpp", paramLabel = "B", description = "Lossy: the same, in bits for each pixel.")
    private @Nullable Double bitsPerPixel;

    @Option(names = "--max-error", paramLabel = "E", description = "Keep every sample within E.")
    private @Nullable Double maxError;

    EncodeOptions toOptions() {
        Map<String, EncodeOptions> chosen = new LinkedHashMap<>();
        if (lossless) {
            chosen.put("--lossless", EncodeOptions.lossless());
        }
        if (quality != null) {
            chosen.put("--quality", EncodeOptions.quality(quality));
        }
        if (psnr != null) {
            chosen.put("--psnr", EncodeOptions.psnr(psnr));
        }
        if (bytes != null) {
            chosen.put("--bytes", EncodeOptions.bytes(bytes));
        }
        if (bitsPerPixel != null) {
            chosen.put("--bpp", EncodeOptions.bitsPerPixel(bitsPerPixel));
        }
        if (maxError != null) {
            chosen.put("--max-error", EncodeOptions.maxError(maxError));
        }
        UsageException.require(chosen.size() <= 1, String.join(" and ", chosen.keySet()) + " exclude each other");
        return chosen.isEmpty()
                ? EncodeOptions.lossless()
                : chosen.values().iterator().next();
    }

    boolean isGiven() {
        return lossless || quality != null || psnr != null || bytes != null || bitsPerPixel != null || maxError != null;
    }

    double maxError() {
        return maxError == null ? 0 : maxError;
    }
}
