package org.intarsia.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Corrects what ImageJ, OME and GDAL say in text of a picture that is cropped or scaled. All else stays as it is. */
public final class TiffTexts {
    private static final String NUMBER = "([-+]?[0-9.]++(?:[eE][-+]?[0-9]++)?)";

    private TiffTexts() {}

    /** Moves ImageJ's origin, which is in pixels, and scales OME's size of a pixel. Counts are left to the TIFF writer. */
    public static byte[] croppedDescription(byte[] block, int left, int top, int step) {
        String text = new String(block, ISO_8859_1);
        if (text.startsWith("ImageJ=")) {
            text = change(text, "(\nxorigin=)", origin -> (origin - left) / step);
            text = change(text, "(\nyorigin=)", origin -> (origin - top) / step);
        } else if (step > 1) {
            text = change(text, "(\\sPhysicalSize[XY]=[\"'])", size -> size * step);
        }
        return text.getBytes(ISO_8859_1);
    }

    /** GDAL's items without the statistics and the place in a tiling scheme, which hold only for the whole picture. */
    public static byte[] withoutStatistics(byte[] block) {
        return new String(block, ISO_8859_1)
                .replaceAll(
                        "<Item (?=[^<>]{0,200}(?:name=\"STATISTICS_|domain=\"TILING_SCHEME\"))[^<]*+</Item>\\s*+", "")
                .getBytes(ISO_8859_1);
    }

    private static String change(String text, String key, DoubleUnaryOperator change) {
        Matcher found = Pattern.compile(key + NUMBER).matcher(text);
        StringBuilder changed = new StringBuilder();
        int end = 0;
        while (found.find()) {
            try {
                double value = change.applyAsDouble(Double.parseDouble(found.group(2)));
                changed.append(text, end, found.start(2)).append(value);
                end = found.end();
            } catch (NumberFormatException malformed) {
                // It stays as it is.
            }
        }
        return changed.append(text, end, text.length()).toString();
    }
}
