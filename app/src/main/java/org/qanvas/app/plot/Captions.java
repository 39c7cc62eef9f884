package org.qanvas.app.plot;

/**
 * The words round a chart of curves.
 *
 * @param heading what the series' labels are values of; empty if they speak for themselves
 * @param ofStations whether the labels are names of stations
 */
public record Captions(String title, String note, String heading, boolean ofStations) {}
