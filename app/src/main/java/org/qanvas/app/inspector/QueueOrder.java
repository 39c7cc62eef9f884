package org.qanvas.app.inspector;

import org.jspecify.annotations.Nullable;
import org.qanvas.model.Station;
import org.qanvas.model.WaitingOrder;

/** The five disciplines, which a model keeps in two fields. */
enum QueueOrder {
    PS("Processor sharing", "ps", Station.Discipline.PS),
    FCFS("First come, first served", "fcfs", Station.Discipline.FCFS),
    LCFS("Last in, preemptive", "lcfs", Station.Discipline.LCFS),
    LCFS_NON_PREEMPTIVE("Last in, non-preemptive", "lcfs-non-preemptive", Station.Discipline.FCFS),
    RANDOM("Random order", "random", Station.Discipline.FCFS);

    private final String text;
    private final String word;
    private final Station.Discipline discipline;

    QueueOrder(String text, String word, Station.Discipline discipline) {
        this.text = text;
        this.word = word;
        this.discipline = discipline;
    }

    static QueueOrder of(Station station) {
        WaitingOrder order = station.details().waitingOrder();
        if (order != null) {
            return order == WaitingOrder.RANDOM ? RANDOM : LCFS_NON_PREEMPTIVE;
        }
        return switch (station.discipline()) {
            case PS -> PS;
            case FCFS -> FCFS;
            case LCFS -> LCFS;
        };
    }

    String text() {
        return text;
    }

    /** As a model file spells it. */
    String word() {
        return word;
    }

    Station applyTo(Station station) {
        Station ordered = station.withDiscipline(discipline);
        return ordered.withDetails(ordered.details().withWaitingOrder(waitingOrder()));
    }

    private @Nullable WaitingOrder waitingOrder() {
        return switch (this) {
            case LCFS_NON_PREEMPTIVE -> WaitingOrder.LCFS_NON_PREEMPTIVE;
            case RANDOM -> WaitingOrder.RANDOM;
            case PS, FCFS, LCFS -> null;
        };
    }
}
