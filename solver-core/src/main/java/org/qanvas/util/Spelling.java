package org.qanvas.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    /** Only the start of a name is compared, since the time grows with the product of the lengths. */
    private static final int LONGEST_COMPARED = 40;

    /** A close name has about one typing slip in three letters at most, and never more than three. */
    private static final int MOST_SLIPS = 3;

    private static final int LETTERS_PER_SLIP = 3;
    private static final int LONGEST_EXCERPT = 60;

    /** The characters that are kept of a longer text, before the dots. */
    private static final int KEPT_OF_LONGER = 57;

    private Spelling() {}

    /** A sentence such as " Did you mean 'CPU'?" if a known name is close, else one that asks to check the spelling. */
    public static String suggest(String name, Collection<String> known) {
        return nearest(name, known).map(Spelling::question).orElse(known.isEmpty() ? "" : " Check its spelling.");
    }

    /** Like {@link #suggest}, but where no name is close, a sentence that lists them all. */
    public static String suggestOrList(String name, Collection<String> known) {
        return nearest(name, known)
                .map(Spelling::question)
                .orElse(" The known ones are " + String.join(", ", known) + ".");
    }

    private static String question(String name) {
        return " Did you mean '" + name + "'?";
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = comparable(name);
        return known.stream()
                .limit(Limits.STATIONS)
                .filter(candidate -> isClose(wanted, comparable(candidate)))
                .min(Comparator.comparingInt(candidate -> editDistance(wanted, comparable(candidate))));
    }

    /** Whether two names differ by a few slips of the keyboard, or one is a good part of the other. */
    private static boolean isClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int longer = Math.max(a.length(), b.length());
        boolean isLargePart =
                shorter >= LETTERS_PER_SLIP && shorter * LETTERS_PER_SLIP >= longer && (a.contains(b) || b.contains(a));
        return isLargePart || editDistance(a, b) <= Math.min(MOST_SLIPS, (longer + 1) / LETTERS_PER_SLIP);
    }

    /** Text from a file, cut so that a message stays readable. */
    public static String excerpt(String text) {
        return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, KEPT_OF_LONGER) + "…";
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /**
     * The fewest letters to add, drop, replace or swap with a neighbour (Damerau, 1964). Entry [i][j] of the table is
     * that number for the first i letters of a and the first j of b, so the cost is the product of the lengths.
     */
    private static int editDistance(String a, String b) {
        int[][] distances = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distances[i][j] = i + j;
                    continue;
                }
                int replace = distances[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                distances[i][j] = Math.min(replace, 1 + Math.min(distances[i - 1][j], distances[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    distances[i][j] = Math.min(distances[i][j], distances[i - 2][j - 2] + 1);
                }
            }
        }
        return distances[a.length()][b.length()];
    }
}
