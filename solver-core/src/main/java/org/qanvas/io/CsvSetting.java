package org.qanvas.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The optional columns of a table that describe a station, and so are no chains. */
enum CsvSetting {
    KIND("kind|type"),
    SERVERS("servers?"),
    COPIES("copies"),
    RATES("rates"),
    DISCIPLINE("discipline");

    private final Pattern headings;

    CsvSetting(String headings) {
        this.headings = Pattern.compile("(?iu)" + headings);
    }

    /** The setting that a heading names, if it names one. */
    static Optional<CsvSetting> headed(String heading) {
        return Arrays.stream(values())
                .filter(setting -> setting.headings.matcher(heading).matches())
                .findFirst();
    }
}
