package org.qanvas.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 40;

    private Spelling() {}

    /** A sentence such as " Did you mean 'CPU'?", or nothing if there are no candidates. */
    public static String suggest(String name, Collection<String> known) {
        String wanted = folded(name);
        return known.stream()
                .limit(Limits.STATIONS)
                .min(Comparator.comparingInt(candidate -> distance(wanted, folded(candidate))))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** Text from a file, cut so that a message stays readable. */
    public static String excerpt(String text) {
        return text.length() <= 60 ? text : text.substring(0, 57) + "…";
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
