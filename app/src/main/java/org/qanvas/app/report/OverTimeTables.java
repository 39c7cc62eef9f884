package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.analysis.Transient;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Model;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.util.Numbers;

/** Figures over time as tables, and the words that go with them. */
public final class OverTimeTables {
    private OverTimeTables() {}

    /** A row for each time, and a column for each figure. */
    public static Table byTime(
            String title,
            String timeHeading,
            List<Figure> figures,
            Function<Figure, String> heading,
            List<TransientPoint> points) {
        List<Column> columns = new ArrayList<>(List.of(Column.of(timeHeading).asKey()));
        figures.forEach(figure -> columns.add(Column.of(heading.apply(figure))));
        List<List<Cell>> rows = points.stream()
                .map(point -> row(Cell.of(point.time()), figures.stream().map(figure -> cell(point, figure))))
                .toList();
        return Table.of(title, columns, rows);
    }

    /** A row for each figure, and a column for each time. */
    public static Table byFigure(String title, String timeHeading, List<Figure> figures, List<TransientPoint> points) {
        List<String> headings = Stream.concat(
                        Stream.of(timeHeading), points.stream().map(point -> Numbers.brief(point.time())))
                .toList();
        List<List<Cell>> rows = figures.stream()
                .map(figure -> row(Cell.of(label(figure)), points.stream().map(point -> cell(point, figure))))
                .toList();
        return new Table(title, headings, rows);
    }

    private static List<Cell> row(Cell first, Stream<Cell> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private static Cell cell(TransientPoint point, Figure figure) {
        boolean isJobs = figure.equals(Figure.ofStation(label(figure), Figure.QUEUE_LENGTH));
        double value = point.value(figure);
        return StudyTables.cell(isJobs ? Cell.of(value) : Cell.probability(value), point.interval(figure));
    }

    /** A station's or a measure's name, or a word such as "Reliability". */
    public static String label(Figure figure) {
        List<String> path = figure.path();
        return path.size() > 1
                ? path.get(1)
                : Character.toUpperCase(path.get(0).charAt(0)) + path.get(0).substring(1);
    }

    public static String timeHeading(Model model) {
        return model.timeUnit().isBlank() ? "Time" : "Time (" + model.timeUnit() + ")";
    }

    /** Where the jobs are at time 0. */
    public static String start(Network network) {
        if (network.population() == 0) {
            return "At time 0 the network is empty.";
        }
        String closed =
                network.systemUp() != null && !Groups.of(network.model()).isEmpty()
                        ? "every unit works"
                        : "every " + (network.isClosed() ? "" : "closed ") + "job is at its chain's reference station";
        return "At time 0 " + closed + (network.isClosed() ? "." : ", and there is no open job.");
    }

    /** How the figures were found, in a sentence. */
    public static String accuracy(Transient.Course course) {
        return course.exact()
                ? "Exact, from the Markov chain."
                : "The means of " + Numbers.count((double) course.replications())
                        + " simulated runs, with 95 % intervals.";
    }

    public static String notes(Transient.Course course) {
        return course.notes().stream().map(Note::text).collect(Collectors.joining(" "));
    }

    /** Says that a simulation fell short of a precision; empty if it didn't. */
    public static String doubts(Transient.Course course, double precision) {
        if (course.error() <= precision) {
            return "";
        }
        return "The time ran out "
                + (course.error() < 1 ? "at " + Estimates.precision(course.error()) : "with a figure hardly seen")
                + ", short of " + Estimates.precision(precision) + ".";
    }
}
