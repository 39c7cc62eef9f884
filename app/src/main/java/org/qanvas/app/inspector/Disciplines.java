package org.qanvas.app.inspector;

import org.qanvas.model.Station;

/** The orders of service in the inspector's words. */
final class Disciplines {
    private Disciplines() {}

    static String inWords(Station.Discipline discipline) {
        return switch (discipline) {
            case PS -> "Processor sharing";
            case FCFS -> "First come, first served";
            case LCFS -> "Last come, first served";
        };
    }
}
