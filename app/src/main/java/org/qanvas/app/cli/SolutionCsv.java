package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/** A solution with one number on each row, the form that pivot tables and data frames take. */
final class SolutionCsv {
    private final String file;
    private final Solution solution;
    private final List<List<Cell>> rows = new ArrayList<>();

    private SolutionCsv(String file, Solution solution) {
        this.file = file;
        this.solution = solution;
    }

    static Table of(String file, Solution solution) {
        SolutionCsv csv = new SolutionCsv(file, solution);
        csv.addAll();
        return new Table(
                "Results", List.of("file", "solver", "exact", "station", "chain", "metric", "value"), csv.rows);
    }

    private void addAll() {
        solution.logNormalizingConstant().ifPresent(log -> add("", "", "logNormalizingConstant", Cell.of(log)));
        solution.chains().forEach((name, chain) -> {
            add("", name, "throughput", Cell.of(chain.throughput()));
            add("", name, "cycleTime", Cell.of(chain.cycleTime()));
            add("", name, "responseTime", Cell.of(chain.responseTime()));
        });
        solution.stations().forEach(this::addStation);
        solution.measures().forEach((name, value) -> add("", "", "measures." + name, Cell.of(value)));
        solution.availability()
                .ifPresent(any -> Metric.ofAvailability()
                        .forEach(metric -> add("", "", "availability." + metric, Cell.of(metric.in(solution)))));
        solution.joint().ifPresent(this::addStates);
    }

    private void addStates(JointDistribution joint) {
        for (int state = 0; state < joint.size(); state++) {
            StringJoiner name = new StringJoiner("; ", "P(", ")");
            for (int axis = 0; axis < joint.axes().size(); axis++) {
                name.add(joint.axes().get(axis) + " = " + joint.count(state, axis));
            }
            add("", "", name.toString(), Cell.of(joint.probability(state)));
        }
    }

    private void addStation(String name, StationResult station) {
        add(name, "", "queueLength", Cell.of(station.queueLength()));
        add(name, "", "throughput", Cell.of(station.throughput()));
        add(name, "", "utilization", Cell.of(station.utilization()));
        station.chains().forEach((chain, visit) -> {
            add(name, chain, "queueLength", Cell.of(visit.queueLength()));
            add(name, chain, "throughput", Cell.of(visit.throughput()));
            add(name, chain, "responseTime", Cell.of(visit.responseTime()));
            add(name, chain, "residenceTime", Cell.of(visit.residenceTime()));
        });
        station.distribution().ifPresent(distribution -> {
            add(name, "", "busyProbability", Cell.of(distribution.busyProbability()));
            add(name, "", "variance", Cell.of(distribution.variance()));
            double[] probabilities = distribution.probabilities();
            IntStream.range(0, probabilities.length)
                    .forEach(n -> add(name, "", "P(" + n + ")", Cell.of(probabilities[n])));
        });
    }

    private void add(String station, String chain, String metric, Cell value) {
        rows.add(List.of(
                Cell.of(file),
                Cell.of(solution.solver()),
                Cell.of(String.valueOf(solution.exact())),
                Cell.of(station),
                Cell.of(chain),
                Cell.of(metric),
                value));
    }
}
