package org.qanvas.app.report;

import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.StationRules;

/** The order of service, as it is written over a queue's buffer and in Kendall's notation. */
public enum ServiceOrder {
    NONE("", ""),
    SHARING("PS", "processor sharing"),
    FIRST_COME("FCFS", "first come, first served"),
    LAST_COME("LCFS", "last come, first served"),
    LAST_COME_PREEMPTIVE("LCFS-PR", "last come, first served, preemptive"),
    RANDOM("SIRO", "service in random order");

    private final String letters;
    private final String meaning;

    ServiceOrder(String letters, String meaning) {
        this.letters = letters;
        this.meaning = meaning;
    }

    public static ServiceOrder of(Station station) {
        if (station.role() instanceof Role.ComponentGroup) {
            return NONE;
        }
        return switch (StationRules.Order.of(station)) {
            case ALL_AT_ONCE -> NONE;
            case SHARING -> SHARING;
            case FIRST_COME -> FIRST_COME;
            case LAST_COME -> LAST_COME;
            case LAST_COME_PREEMPTIVE -> LAST_COME_PREEMPTIVE;
            case RANDOM -> RANDOM;
        };
    }

    public String letters() {
        return letters;
    }

    public String explanation() {
        return letters + " is " + meaning + ".";
    }

    String meaning() {
        return meaning;
    }
}
