package org.qanvas.trace.textbook;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** The cells of one queue's results, and the steps that every queue ends with: its times, by Little's law. */
public final class ResultSteps {
    private final Trace trace;
    private final Notation notation;
    private final String place;
    private final Function<String, SheetCell> cells;

    private ResultSteps(Trace trace, Notation notation, String place, Function<String, SheetCell> cells) {
        this.trace = trace;
        this.notation = notation;
        this.place = place;
        this.cells = cells;
    }

    /** For a model's only queue, which has a table to itself. */
    public static ResultSteps ofOnly(Trace trace, Notation notation, String place) {
        return new ResultSteps(trace, notation, place, figure -> new SheetCell("Results", figure, "value"));
    }

    /** For one of several, which has a row in their table. */
    public static ResultSteps inRow(Trace trace, Notation notation, String sheet, String row, String place) {
        return new ResultSteps(trace, notation, place, figure -> new SheetCell(sheet, row, figure));
    }

    /** Says what waiting means, if one of some queues starts each job's service at once. */
    public static void remarkOnWaiting(Trace trace, Network network, IntStream stations) {
        if (stations.anyMatch(k -> network.rates().get(k).isServers()
                && !network.rates().get(k).isDelay()
                && network.rules().stations().get(k).order().isSymmetric())) {
            trace.remark(
                    "Where servers are shared or taken over, waiting means that there are more jobs than servers. The means are those of first come, first served with exponential times.");
        }
    }

    public SheetCell number(String figure) {
        return cells.apply(figure);
    }

    public SheetCell rate(String figure) {
        return cells.apply(notation.withRateUnit(figure));
    }

    public SheetCell time(String figure) {
        return cells.apply(notation.withTimeUnit(figure));
    }

    public SheetCell waitProbability() {
        return number("must wait C");
    }

    /** The cell of L. Asking for it, or for one of the next three, defines its symbol. */
    public SheetCell jobs() {
        trace.define("L", "The mean number of jobs at a station, with those in service");
        return number("jobs L");
    }

    public SheetCell waitingJobs() {
        trace.define("L_q", "The mean number of jobs that wait: those beyond the servers");
        return number("waiting Lq");
    }

    public SheetCell responseTime() {
        trace.define("W", "The mean time of a visit, with its service");
        return time("time W");
    }

    public SheetCell waitingTime() {
        trace.define("W_q", "The mean wait of a visit");
        return time("wait Wq");
    }

    /** Tells W from L and the rate at which jobs get in, whose symbol is given. */
    public void tellResponseTime(String rateSymbol, double rate, double jobs) {
        trace.step("Little's law gives the mean time of a visit to " + place + ".", "W = \\frac{L}{" + rateSymbol + "}")
                .then("W = \\frac{#}{#}", jobs, rate)
                .reads(jobs())
                .gives(responseTime(), jobs / rate);
    }

    /** The same for Wq. */
    public void tellWaitingTime(String rateSymbol, double rate, double waitingJobs) {
        trace.step(
                        "Little's law for the waiting jobs alone gives the mean wait at " + place + ".",
                        "W_q = \\frac{L_q}{" + rateSymbol + "}")
                .then("W_q = \\frac{#}{#}", waitingJobs, rate)
                .reads(waitingJobs())
                .gives(waitingTime(), waitingJobs / rate);
    }
}
