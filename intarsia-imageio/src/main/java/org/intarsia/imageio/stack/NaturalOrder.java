package org.intarsia.imageio.stack;

import java.math.BigInteger;
import java.nio.file.Path;

/** The order in which people number files: runs of digits count as numbers, so t2 comes before t10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Folder by folder. Names that differ only in case or in leading zeros are ordered as text. */
    public static int compare(Path first, Path second) {
        for (int i = 0; i < Math.min(first.getNameCount(), second.getNameCount()); i++) {
            String a = first.getName(i).toString();
            String b = second.getName(i).toString();
            int order = compare(a, b);
            if (order != 0 || !a.equals(b)) {
                return order != 0 ? order : a.compareTo(b);
            }
        }
        return Integer.compare(first.getNameCount(), second.getNameCount());
    }

    private static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = afterDigits(a, i);
            int endB = afterDigits(b, j);
            boolean numbers = endA > i && endB > j;
            int order = numbers
                    ? new BigInteger(a.substring(i, endA)).compareTo(new BigInteger(b.substring(j, endB)))
                    : Character.compare(Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
            if (order != 0) {
                return order;
            }
            i = numbers ? endA : i + 1;
            j = numbers ? endB : j + 1;
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int afterDigits(String name, int from) {
        int at = from;
        while (at < name.length() && name.charAt(at) >= '0' && name.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
