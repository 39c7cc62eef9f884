package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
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

    static Table of(String file, Network network, Solution solution) {
        SolutionCsv csv = new SolutionCsv(file, solution);
        csv.addAll();
        csv.addFurther(network);
        return new Table(
                "Results", List.of("file", "solver", "exact", "station", "chain", "metric", "value"), csv.rows);
    }

    private void addAll() {
        solution.logNormalizingConstant().ifPresent(log -> addRow("", "", "logNormalizingConstant", Cell.of(log)));
        for (String chain : solution.chains().keySet()) {
            Stream.of(Figure.THROUGHPUT, Figure.CYCLE_TIME, Figure.RESPONSE_TIME)
                    .forEach(field -> add(Figure.ofChain(chain, field)));
        }
        solution.stations().forEach(this::addStation);
        solution.measures().keySet().forEach(name -> add(Figure.ofMeasure(name)));
        solution.availability().ifPresent(any -> Metric.ofAvailability().forEach(metric -> add(metric.figure())));
        solution.joint().ifPresent(this::addStates);
    }

    /**
     * These come last, so that they move no other row. Programs count on one exact utilization for each station of a
     * product form, so the chains' parts of it are left to the JSON.
     */
    private void addFurther(Network network) {
        solution.details().figures().keySet().stream()
                .filter(figure -> !(network.hasProductForm()
                        && isUtilization(figure)
                        && solution.interval(figure).isEmpty()))
                .forEach(this::add);
    }

    private static boolean isUtilization(Figure figure) {
        return figure.path().get(figure.path().size() - 1).equals(Figure.UTILIZATION);
    }

    private void addStates(JointDistribution joint) {
        for (int state = 0; state < joint.size(); state++) {
            StringJoiner name = new StringJoiner("; ", "P(", ")");
            for (int axis = 0; axis < joint.axes().size(); axis++) {
                name.add(joint.axes().get(axis) + " = " + joint.count(state, axis));
            }
            add("", "", name.toString(), Cell.of(joint.probability(state)), SolutionJson.stateFigure(state));
        }
    }

    private void addStation(String name, StationResult station) {
        Stream.of(Figure.QUEUE_LENGTH, Figure.THROUGHPUT, Figure.UTILIZATION)
                .forEach(field -> add(Figure.ofStation(name, field)));
        for (String chain : station.chains().keySet()) {
            Stream.of(Figure.QUEUE_LENGTH, Figure.THROUGHPUT, Figure.RESPONSE_TIME, Figure.RESIDENCE_TIME)
                    .forEach(field -> add(Figure.ofVisit(name, chain, field)));
        }
        station.distribution().ifPresent(distribution -> {
            add(
                    name,
                    "",
                    "busyProbability",
                    Cell.of(distribution.busyProbability()),
                    Figure.ofStation(name, "busyProbability"));
            add(name, "", "variance", Cell.of(distribution.variance()), Figure.ofStation(name, "variance"));
            double[] probabilities = distribution.probabilities();
            IntStream.range(0, probabilities.length)
                    .forEach(
                            n -> add(name, "", "P(" + n + ")", Cell.of(probabilities[n]), Figure.probability(name, n)));
        });
    }

    /** A figure's station and chain have their own columns, and the rest of its path is its metric. */
    private void add(Figure figure) {
        List<String> path = figure.path();
        int afterStation = path.get(0).equals("stations") ? 2 : 0;
        int afterChain = afterStation + (path.get(afterStation).equals("chains") ? 2 : 0);
        add(
                afterStation > 0 ? path.get(1) : "",
                afterChain > afterStation ? path.get(afterChain - 1) : "",
                String.join(".", path.subList(afterChain, path.size())),
                Cell.of(solution.value(figure)),
                figure);
    }

    /** The ends of an interval are rows, so that the results of exact and simulated models have the same columns. */
    private void add(String station, String chain, String metric, Cell value, Figure figure) {
        addRow(station, chain, metric, value);
        solution.interval(figure).ifPresent(interval -> {
            addRow(station, chain, "intervals." + metric + ".low", Cell.of(interval.low()));
            addRow(station, chain, "intervals." + metric + ".high", Cell.of(interval.high()));
        });
    }

    private void addRow(String station, String chain, String metric, Cell value) {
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
