package org.qanvas.app.plot;

import java.util.List;
import org.qanvas.util.Numbers;

/** Lists names in a few words. */
final class Names {
    private static final int MOST_LISTED = 4;

    private Names() {}

    /** Such as "A, B and C", or "A, B, C and 9 more". */
    static String listed(List<String> names) {
        if (names.size() <= 1) {
            return String.join("", names);
        }
        int before = Math.min(names.size(), MOST_LISTED) - 1;
        String last = names.size() > MOST_LISTED ? Numbers.count(names.size() - before) + " more" : names.get(before);
        return String.join(", ", names.subList(0, before)) + " and " + last;
    }
}
