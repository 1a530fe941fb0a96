package org.intarsia.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;

/**
 * An XMP packet, in which editors repeat what EXIF says. Properties are found by their customary prefixes, as attributes
 * or as elements, and every other byte stays as it is.
 */
public final class Xmp {
    /** Longer than any number that these properties hold. */
    private static final int MAX_VALUE = 24;

    /** How a JPEG and a PNG begin in Base64. */
    private static final List<String> PICTURE_STARTS = List.of("/9j/", "iVBORw0KGgo");

    private String text;

    public Xmp(byte[] block) {
        text = new String(block, ISO_8859_1);
    }

    public byte[] toBlock() {
        return text.getBytes(ISO_8859_1);
    }

    public void setUpright() {
        set("tiff:Orientation", "1");
    }

    public void setSize(int width, int height) {
        set("tiff:ImageWidth", Integer.toString(width));
        set("tiff:ImageLength", Integer.toString(height));
        set("exif:PixelXDimension", Integer.toString(width));
        set("exif:PixelYDimension", Integer.toString(height));
    }

    /** Corrects the resolution for a picture that keeps one pixel in {@code step}, and may have its axes exchanged. */
    public void resample(int step, boolean transposed) {
        String x = get("tiff:XResolution");
        String y = get("tiff:YResolution");
        if (!x.isEmpty() && !y.isEmpty()) {
            set("tiff:XResolution", divided(transposed ? y : x, step));
            set("tiff:YResolution", divided(transposed ? x : y, step));
        }
    }

    /** Removes the thumbnails, and returns whether there were any. */
    public boolean eraseThumbnails() {
        return removeElement("xmp:Thumbnails") || removeElement("xap:Thumbnails");
    }

    /** Empties every value that is a picture, such as a depth map or the original of an edit. Returns whether any was. */
    public boolean erasePictures() {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char letter = text.charAt(at++);
            kept.append(letter);
            if ((letter == '"' || letter == '\'' || letter == '>') && startsPicture(at)) {
                int end = text.indexOf(letter == '>' ? '<' : letter, at);
                at = end < 0 ? text.length() : end;
            }
        }
        boolean found = kept.length() < text.length();
        text = kept.toString();
        return found;
    }

    private boolean startsPicture(int at) {
        return PICTURE_STARTS.stream().anyMatch(start -> text.startsWith(start, at));
    }

    /** Removes the pointer to an extended packet. */
    public void forgetExtension() {
        String name = "xmpNote:HasExtendedXMP";
        int at = text.indexOf(name + "=");
        int quote = at + name.length() + 1;
        int end = at < 0 || quote >= text.length() ? -1 : text.indexOf(text.charAt(quote), quote + 1);
        if (end >= 0) {
            text = text.substring(0, at) + text.substring(end + 1);
        }
        removeElement(name);
    }

    private boolean removeElement(String name) {
        String closing = "</" + name + ">";
        int start = text.indexOf("<" + name);
        int end = start < 0 ? -1 : text.indexOf(closing, start);
        if (end >= 0) {
            text = text.substring(0, start) + text.substring(end + closing.length());
        }
        return end >= 0;
    }

    private static String divided(String fraction, int step) {
        int bar = fraction.indexOf('/');
        try {
            long denominator = bar < 0 ? 1 : Integer.parseInt(fraction.substring(bar + 1));
            return step == 1 ? fraction : (bar < 0 ? fraction : fraction.substring(0, bar)) + "/" + denominator * step;
        } catch (NumberFormatException malformed) {
            return fraction;
        }
    }

    private String get(String name) {
        int start = valueOf(name);
        return start < 0 ? "" : text.substring(start, endOfNumber(start));
    }

    private void set(String name, String value) {
        int start = valueOf(name);
        if (start >= 0 && endOfNumber(start) > start) {
            text = text.substring(0, start) + value + text.substring(endOfNumber(start));
        }
    }

    private int valueOf(String name) {
        for (String opening : new String[] {name + "=\"", name + "='", "<" + name + ">"}) {
            int at = text.indexOf(opening);
            if (at >= 0) {
                return at + opening.length();
            }
        }
        return -1;
    }

    private int endOfNumber(int start) {
        int end = start;
        while (end < Math.min(text.length(), start + MAX_VALUE) && "0123456789/.".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }
}
