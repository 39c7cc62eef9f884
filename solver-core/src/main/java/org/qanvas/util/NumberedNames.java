package org.qanvas.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names that count, such as Disk2 and Disk10, or Node A and Node B. */
public final class NumberedNames {
    private static final Pattern DIGITS_OR_OTHERS = Pattern.compile("[0-9]+|[^0-9]+");

    private NumberedNames() {}

    /** Compares as people do: numbers by their value, and letters without regard to their case. */
    public static int compare(String first, String second) {
        Matcher one = DIGITS_OR_OTHERS.matcher(first);
        Matcher other = DIGITS_OR_OTHERS.matcher(second);
        while (true) {
            boolean oneGoesOn = one.find();
            boolean otherGoesOn = other.find();
            if (!oneGoesOn || !otherGoesOn) {
                return Boolean.compare(oneGoesOn, otherGoesOn);
            }
            int order = compareParts(one.group(), other.group());
            if (order != 0) {
                return order;
            }
        }
    }

    /** Numbers are padded and compared as text, since they may have more digits than any type holds. */
    private static int compareParts(String one, String other) {
        if (!isDigit(one.charAt(0)) || !isDigit(other.charAt(0))) {
            return one.compareToIgnoreCase(other);
        }
        int length = Math.max(one.length(), other.length());
        return ("0".repeat(length - one.length()) + one).compareTo("0".repeat(length - other.length()) + other);
    }

    /** A name without the number or the lone capital at its end: "Disk" for Disk, Disk 2, Disk10 and Disk B. */
    public static String stem(String name) {
        int end = name.length();
        while (end > 0 && isDigit(name.charAt(end - 1))) {
            end--;
        }
        if (end > 1 && Character.isUpperCase(name.charAt(end - 1)) && name.charAt(end - 2) == ' ') {
            end--;
        }
        return name.substring(0, end).strip();
    }

    /** The items in their order, except that those with one stem follow each other by number, where the first stood. */
    public static <T> List<T> gathered(Collection<T> items, Function<T, String> name) {
        Map<String, List<T>> byStem = items.stream()
                .collect(
                        Collectors.groupingBy(item -> stem(name.apply(item)), LinkedHashMap::new, Collectors.toList()));
        return byStem.values().stream()
                .flatMap(alike -> alike.stream().sorted(Comparator.comparing(name, NumberedNames::compare)))
                .toList();
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
