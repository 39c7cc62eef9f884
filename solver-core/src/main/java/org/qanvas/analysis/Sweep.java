package org.qanvas.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.edit.Renames;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.network.Network;
import org.qanvas.productform.PopulationSeries;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Limits;

/** A model solved at every combination of some targets' values. Points are numbered with the last axis fastest. */
public record Sweep(Model model, List<SweepAxis> axes) {
    /** A shorter row of populations is solved point by point. */
    private static final int FEWEST_FOR_A_SERIES = 3;

    /**
     * One point's outcome.
     *
     * @param failure a {@link ModelException} or a {@link SolverRefusal}, if it has no solution
     */
    public record Point(
            int index, Optional<Network> network, Optional<Solution> solution, Optional<RuntimeException> failure) {
        /** Why a simulation that was cut short may lie outside its intervals, as just past overload; empty if it had the time to settle. */
        public String doubts() {
            List<Note> notes = solution.map(own -> own.details().notes()).orElse(List.of());
            return notes.stream().noneMatch(note -> note.cause() == Cause.TIMED_OUT)
                    ? ""
                    : notes.stream()
                            .filter(note -> note.cause() == Cause.IMPRECISE)
                            .map(Note::text)
                            .collect(Collectors.joining(" "));
        }
    }

    public Sweep {
        double points = axes.stream().mapToDouble(SweepAxis::size).reduce(1, (a, b) -> a * b);
        if (points > Limits.SWEEP_POINTS) {
            throw new ModelException(
                    Cause.TOO_LARGE, Element.MODEL, Limits.exceeded("points in a sweep", points, Limits.SWEEP_POINTS));
        }
        if (axes.isEmpty() || axes.stream().map(SweepAxis::target).distinct().count() < axes.size()) {
            throw new ModelException(
                    Cause.CONFLICT, Element.MODEL, "A sweep needs at least one target, and each only once.");
        }
    }

    public static Sweep parse(Model model, List<String> axes) {
        return new Sweep(
                model, axes.stream().map(axis -> SweepAxis.parse(axis, model)).toList());
    }

    public int size() {
        return stride(-1);
    }

    public double value(int point, int axis) {
        return axes.get(axis).values()[point / stride(axis) % axes.get(axis).size()];
    }

    /** The model with a point's values. */
    public Model at(int point) {
        Model result = model;
        for (int axis = 0; axis < axes.size(); axis++) {
            List<Target> earlier =
                    axes.stream().limit(axis).map(SweepAxis::target).toList();
            result = axes.get(axis).target().ask(result, Quantity.of(value(point, axis)), earlier);
        }
        return result;
    }

    /** The model at the first point, which has the results that the sweep gives rise to; the plain one if that can't be set. */
    public Model example() {
        try {
            return at(0);
        } catch (ModelException unfit) {
            return model;
        }
    }

    /**
     * Solves all points on all cores, and hands each over from the thread that solved it. All simulations have the same
     * seed, so neighbours differ by their inputs more than by chance.
     */
    public void run(Run run, Consumer<Point> sink) {
        run(run, Effort.of(run.options()), point -> true, sink);
    }

    /** The same for some of the points, by their numbers, and with a limit on each simulation. */
    public void run(Run run, Effort effort, IntPredicate wanted, Consumer<Point> sink) {
        // Points are taken row by row along one axis. If that moves a population, one convolution can serve a whole
        // row.
        int axis = IntStream.range(0, axes.size())
                .filter(a -> movesPopulation(axes.get(a).target()))
                .findFirst()
                .orElse(axes.size() - 1);
        int length = axes.get(axis).size();
        int stride = stride(axis);
        int largest = IntStream.range(0, length)
                .boxed()
                .max(Comparator.comparingDouble(i -> axes.get(axis).values()[i]))
                .orElseThrow();
        Map<Integer, Optional<PopulationSeries>> series = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        Run quiet = run.withoutProgress();
        quiet.parallel(Math.min(size(), Runtime.getRuntime().availableProcessors()), worker -> {
            for (int task = next.getAndIncrement(); task < size(); task = next.getAndIncrement()) {
                run.progress(task / (double) size());
                int row = task / length;
                int first = row / stride * stride * length + row % stride;
                // The tables of finished rows are let go, since they can be large.
                series.keySet().removeIf(earlier -> earlier < row - 1);
                int point = first + task % length * stride;
                if (wanted.test(point)) {
                    sink.accept(solve(
                            point,
                            series.computeIfAbsent(row, key -> series(axis, first + largest * stride, quiet)),
                            effort,
                            quiet));
                }
            }
            return worker;
        });
    }

    /** How far apart the numbers of two points are that are neighbours on an axis. For −1 it is the number of points. */
    private int stride(int axis) {
        return axes.stream().skip(axis + 1L).mapToInt(SweepAxis::size).reduce(1, (a, b) -> a * b);
    }

    private boolean movesPopulation(Target target) {
        return target.kind() == Target.Kind.POPULATION
                || (target.kind() == Target.Kind.PARAMETER
                        && model.chains().stream()
                                .flatMap(chain -> Stream.ofNullable(chain.population()))
                                .anyMatch(jobs -> Renames.parametersOf(jobs.text(), model)
                                        .contains(target.names().get(0))));
    }

    private Optional<PopulationSeries> series(int axis, int largest, Run run) {
        try {
            return movesPopulation(axes.get(axis).target()) && axes.get(axis).size() >= FEWEST_FOR_A_SERIES
                    ? PopulationSeries.upTo(Network.of(at(largest)), run)
                    : Optional.empty();
        } catch (ModelException | SolverRefusal unsolvable) {
            return Optional.empty();
        }
    }

    private Point solve(int index, Optional<PopulationSeries> series, Effort effort, Run run) {
        try {
            Network network = Network.of(at(index));
            Solution solution = series.flatMap(own -> own.solve(network, run.withoutProgress()))
                    .map(solved -> effort.completed(solved.solution(run.options(), run.monitor()), solved, run))
                    .orElseGet(() -> effort.solve(network, run));
            return new Point(index, Optional.of(network), Optional.of(solution), Optional.empty());
        } catch (ModelException | SolverRefusal failure) {
            return new Point(index, Optional.empty(), Optional.empty(), Optional.of(failure));
        }
    }
}
