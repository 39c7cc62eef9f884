package org.qanvas.app.report;

import java.util.List;
import java.util.OptionalDouble;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.StationResult;

/** The time of a visit to a station, which a solution has only by chain. */
record VisitTimes(FigureCells cells) {
    /** The mean over the visits of all chains, by Little's law unless it was simulated. */
    Cell mean(String station) {
        StationResult result = cells.solution().station(station);
        return cells.solution()
                        .interval(Figure.ofStation(station, Figure.QUEUE_LENGTH))
                        .isPresent()
                ? simulatedMean(station, result)
                : Readings.time(
                        OptionalDouble.of(result.queueLength()
                                / (result.throughput() + abandoning(Figure.ofStation(station, Figure.ABANDON_RATE)))),
                        cells.model());
    }

    /** Jobs that give up have spent their time there too, so Little's law counts them with those that are served. */
    private double abandoning(Figure rate) {
        return cells.solution().value(rate).orElse(0);
    }

    /**
     * The chains' times R, weighted by the rates X of their admitted jobs. Errors can at worst all add up, so to first order the half-width
     * h of the mean is at most Σ (X · h(R) + |R − mean| · h(X)) / Σ X.
     */
    private Cell simulatedMean(String station, StationResult result) {
        record Part(Cell time, double flow, double flowHalfWidth) {}
        List<Part> parts = result.chains().keySet().stream()
                .map(chain -> {
                    Cell served = cells.number(Figure.ofVisit(station, chain, Figure.THROUGHPUT));
                    Cell gone = cells.number(Figure.ofVisit(station, chain, Figure.ABANDON_RATE));
                    return new Part(
                            cells.time(Figure.ofVisit(station, chain, Figure.RESPONSE_TIME)),
                            served.value() + gone.value(),
                            served.halfWidth() + gone.halfWidth());
                })
                .filter(part -> part.time().isNumber())
                .toList();
        double flow = parts.stream().mapToDouble(Part::flow).sum();
        if (parts.size() == 1 || flow == 0) {
            return parts.size() == 1 ? parts.get(0).time() : Cell.NONE;
        }
        double mean = parts.stream()
                        .mapToDouble(part -> part.flow() * part.time().value())
                        .sum()
                / flow;
        double halfWidth = parts.stream()
                        .mapToDouble(part -> part.flow() * part.time().halfWidth()
                                + Math.abs(part.time().value() - mean) * part.flowHalfWidth())
                        .sum()
                / flow;
        Interval interval = new Interval(Math.max(0, mean - halfWidth), mean + halfWidth);
        return Cell.simulated(
                mean, interval, Estimates.time(mean, interval, cells.model().timeUnit()));
    }
}
