package org.qanvas.app.plot;

/**
 * The words round a chart of curves.
 *
 * @param heading what the series' labels are values of; empty if they speak for themselves
 * @param ofStations whether the labels are names of stations
 * @param caveat see {@link Chart#caveat()}
 */
public record Captions(String title, String note, String heading, boolean ofStations, String caveat) {
    /** Those of a chart of exact numbers. */
    public Captions(String title, String note, String heading, boolean ofStations) {
        this(title, note, heading, ofStations, "");
    }

    Captions withCaveat(String words) {
        return new Captions(title, note, heading, ofStations, words);
    }
}
