package org.qanvas.app.playback;

import java.util.Arrays;
import java.util.List;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.simulation.JobSight;

/** What a job on view is doing. Each differs from the others by its form, since colour and shape tell the chain. */
enum JobLook {
    MOVING(""),
    WAITING("waits"),
    SERVED("is served"),
    BLOCKED("is blocked"),
    HELD("waits outside a region"),
    LOST("is lost"),
    GAVE_UP("gives up");

    private final String label;

    JobLook(String label) {
        this.label = label;
    }

    static JobLook of(JobSight.Activity activity) {
        return switch (activity) {
            case SERVED -> SERVED;
            case WAITING -> WAITING;
            case BLOCKED -> BLOCKED;
            case HELD_OUTSIDE -> HELD;
        };
    }

    /** Those that a key to a model's run explains. */
    static List<JobLook> possibleIn(Model model) {
        boolean hasRegions = !model.details().regions().isEmpty();
        boolean hasLimits =
                model.stations().stream().anyMatch(station -> station.details().capacity() != null);
        boolean isOpen = model.chains().stream().anyMatch(Chain::isOpen);
        return Arrays.stream(values())
                .filter(look -> switch (look) {
                    case MOVING -> false;
                    case WAITING, SERVED -> true;
                    case BLOCKED -> hasLimits;
                    case HELD -> hasRegions;
                    case LOST -> isOpen && (hasLimits || hasRegions);
                    case GAVE_UP ->
                        model.chains().stream()
                                .anyMatch(chain -> !chain.details().patience().isEmpty());
                })
                .toList();
    }

    String label() {
        return label;
    }

    boolean isLoss() {
        return this == LOST || this == GAVE_UP;
    }
}
