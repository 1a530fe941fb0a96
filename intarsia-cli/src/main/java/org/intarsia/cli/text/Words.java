package org.intarsia.cli.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.ChannelRole;
import org.intarsia.Picture;
import org.intarsia.SampleType;

/** Figures and names for people to read. */
public final class Words {
    private static final List<String> CHANNELS = List.of("grey", "grey and alpha", "RGB", "RGBA");
    private static final int GROUP = 3;

    private Words() {}

    /** A constant as a flag's value: SPLIT_MERGE is split-merge. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A count with its noun, such as "1 file" or "12,000 bytes". */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - GROUP; at > 0; at -= GROUP) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Rounds to a number of decimals. It spares a short run the locale data that a formatter loads. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** A whole number without its ".0", any other in full. */
    public static String plain(double value) {
        return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    public static String percent(long part, long whole) {
        return fixed(100.0 * part / whole, 1) + "%";
    }

    public static String decibels(double psnr) {
        return psnr == Double.POSITIVE_INFINITY ? "exact" : fixed(psnr, 2) + " dB";
    }

    /** As in "640x480 16-bit grey". */
    public static String shape(Picture picture) {
        return shape(ArraySource.of(picture));
    }

    public static String shape(ArraySource source) {
        return shape(
                source.layout(), source.palette().map(palette -> palette.length).orElse(0));
    }

    /** As in "12 frames of 640x480 16-bit grey", or "640x480 int64, 7 channels". */
    public static String shape(ArrayLayout layout, int paletteSize) {
        SampleType type = layout.type();
        boolean plain = layout.framesArePictures()
                && (layout.channels() == 1 || !layout.roles().contains(ChannelRole.BAND));
        String samples = plain
                ? (type.isSignedInteger() ? "signed " : "")
                        + samples(layout.channels(), layout.bits(), type.isFloat(), paletteSize)
                : type.label() + (layout.channels() > 1 ? ", " + count(layout.channels(), "channel") : "");
        return (layout.frames() > 1 ? count(layout.frames(), "frame") + " of " : "") + layout.width() + "x"
                + layout.height() + " " + samples;
    }

    public static String samples(int channels, int bits, boolean floating, int paletteSize) {
        return paletteSize > 0
                ? bits + "-bit indices into " + count(paletteSize, "colour")
                : (floating ? "float " : bits + "-bit ") + CHANNELS.get(channels - 1);
    }

    /** Text as it must be written inside HTML or XML, an attribute included. */
    public static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Spells out control characters, so that a file's name can neither break a line nor drive a terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (Character.isISOControl(letter)) {
                shown.append("\\x").append(HexFormat.of().toHexDigits((byte) letter));
            } else {
                shown.append(letter);
            }
        }
        return shown.toString();
    }
}
