package org.qanvas.app.playback;

import java.util.Arrays;
import java.util.List;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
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
        List<Station> finite = model.stations().stream()
                .filter(station -> station.details().capacity() != null)
                .toList();
        List<WhenFull> ofRegions =
                model.details().regions().stream().map(CapacityRegion::whenFull).toList();
        boolean hasOpen = model.chains().stream().anyMatch(Chain::isOpen);
        // A closed job is never lost, whatever the rule says.
        boolean hasClosed = !model.chains().stream().allMatch(Chain::isOpen);
        return Arrays.stream(values())
                .filter(look -> switch (look) {
                    case MOVING -> false;
                    case WAITING, SERVED -> true;
                    case BLOCKED ->
                        finite.stream()
                                .anyMatch(station ->
                                        hasClosed || station.details().whenFull() == WhenFull.BLOCK);
                    case HELD -> ofRegions.stream().anyMatch(rule -> hasClosed || rule == WhenFull.WAIT);
                    case LOST -> hasOpen && (!finite.isEmpty() || ofRegions.contains(WhenFull.DROP));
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
