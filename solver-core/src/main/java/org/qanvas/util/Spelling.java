package org.qanvas.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 40;

    private static final int MOST_SLIPS = 3;
    private static final int LETTERS_PER_SLIP = 3;

    private Spelling() {}

    /** A sentence such as " Did you mean 'CPU'?" if a known name is close, else one that asks to check the spelling. */
    public static String suggest(String name, Collection<String> known) {
        return nearest(name, known).map(Spelling::question).orElse(known.isEmpty() ? "" : " Check its spelling.");
    }

    /** The same, but where no name is close, a sentence that lists them all. */
    public static String suggestOrList(String name, Collection<String> known) {
        return nearest(name, known)
                .map(Spelling::question)
                .orElse(" The known ones are " + String.join(", ", known) + ".");
    }

    private static String question(String name) {
        return " Did you mean '" + name + "'?";
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = folded(name);
        return known.stream()
                .limit(Limits.STATIONS)
                .filter(candidate -> isClose(wanted, folded(candidate)))
                .min(Comparator.comparingInt(candidate -> distance(wanted, folded(candidate))));
    }

    /** Whether two names differ by a few slips of the keyboard, or one is a good part of the other. */
    private static boolean isClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int longer = Math.max(a.length(), b.length());
        boolean part =
                shorter >= LETTERS_PER_SLIP && shorter * LETTERS_PER_SLIP >= longer && (a.contains(b) || b.contains(a));
        return part || distance(a, b) <= Math.min(MOST_SLIPS, (longer + 1) / LETTERS_PER_SLIP);
    }

    /** Text from a file, cut so that a message stays readable. */
    public static String excerpt(String text) {
        return text.length() <= 60 ? text : text.substring(0, 57) + "…";
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** The fewest letters to add, drop, replace or swap with a neighbour (Damerau, 1964). */
    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(replace, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
