package org.intarsia.cli.text;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes maps, collections, numbers and text as JSON, in ASCII alone, so that no locale can damage it. */
public final class Json {
    private Json() {}

    /** A number that JSON cannot hold, such as an infinite PSNR, becomes null. */
    public static String of(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            StringJoiner members = new StringJoiner(", ", "{", "}");
            map.forEach((key, member) -> members.add(quote(String.valueOf(key)) + ": " + of(member)));
            return members.toString();
        }
        if (value instanceof Collection<?> collection) {
            StringJoiner elements = new StringJoiner(", ", "[", "]");
            collection.forEach(element -> elements.add(of(element)));
            return elements.toString();
        }
        if (value instanceof Double real) {
            return Double.isFinite(real) ? Words.plain(real) : "null";
        }
        return value == null || value instanceof Number || value instanceof Boolean
                ? String.valueOf(value)
                : quote(value.toString());
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append(letter);
            } else if (letter < ' ' || letter > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                quoted.append(letter);
            }
        }
        return quoted.append('"').toString();
    }
}
