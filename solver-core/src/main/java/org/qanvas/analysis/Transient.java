package org.qanvas.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Refusals;
import org.qanvas.markov.Markov;
import org.qanvas.markov.TransientChain;
import org.qanvas.method.GeneralNotes;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.simulation.Simulation;
import org.qanvas.simulation.TransientSimulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/**
 * Follows some figures over time, from every closed job at its reference station and no open job present. It takes them from the
 * Markov chain where that fits, and else simulates. One time limit covers all that it is asked. Not thread-safe.
 */
public final class Transient {
    /** Times beyond this mean nothing in any unit, and their products with rates could overflow. */
    private static final double LATEST_TIME = 1e100;

    /** Under {@code auto}, the chain leaves the rest of the time limit to a simulation. */
    private static final double CHAINS_SHARE_OF_TIME = 0.5;

    /** A search for the horizon by simulation takes this share of the time limit at most, at this precision. */
    private static final double SEARCH_SHARE_OF_TIME = 0.2;

    private static final double SEARCH_PRECISION = 0.1;
    private static final double STEADY_STATE_SECONDS = 0.5;
    private static final int USUAL_TIMES = 10;

    /** A year is among the usual times of an availability model unless it is more than so many horizons. */
    private static final double MOST_HORIZONS_IN_A_YEAR = 1e4;

    private final Network network;
    private final List<Figure> figures;
    private final Run run;
    private final Run chainsRun;
    private boolean isSimulated;
    private String chainsRefusal = "";
    private @Nullable TransientChain chain;
    private final List<Note> notes = new ArrayList<>();

    /**
     * The figures at each time, in ascending order.
     *
     * @param replications how many were simulated; 0 if the figures are exact
     * @param error a simulation's widest half-width, over the largest size of its figure
     * @param notes why it is simulated, and what is taken for granted
     */
    public record Course(List<TransientPoint> points, long replications, double error, List<Note> notes) {
        public boolean exact() {
            return replications == 0;
        }

        public String solver() {
            return exact() ? Markov.ID : Simulation.ID;
        }
    }

    /** A study of some of the network's {@link TransientFigures}. */
    public Transient(Network network, List<Figure> figures, Run run) {
        String solver = run.options().solver();
        if (!takes(solver)) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    solver + " gives only the steady state. For figures over time, choose auto, " + Markov.ID + " or "
                            + Simulation.ID + ".");
        }
        this.network = network;
        this.figures = List.copyOf(figures);
        this.run = run.timed();
        chainsRun = solver.equals(Markov.ID) ? this.run : share(CHAINS_SHARE_OF_TIME);
        isSimulated = solver.equals(Simulation.ID);
        GeneralNotes.of(network, /* orderMatters= */ true).stream()
                .filter(note -> note.cause().equals(Cause.ASSUMPTION))
                .forEach(notes::add);
    }

    /** Whether the solver with an id can follow a model over time. */
    public static boolean takes(String solver) {
        return List.of(SolveOptions.AUTO, Markov.ID, Simulation.ID).contains(solver);
    }

    /** A time that can be asked for, or else a {@link ModelException}. */
    public static double requireTime(double time) {
        if (!(time >= 0 && time <= LATEST_TIME)) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "The time " + Numbers.brief(time) + " is out of range. Write one from 0 to "
                            + Numbers.brief(LATEST_TIME) + ".");
        }
        return time == 0 ? 0 : time;
    }

    /** A run with a share of the time limit, counted from the present. */
    private Run share(double share) {
        return run.with(run.options().withTimeLimit(share * run.options().timeLimitSeconds()))
                .timedBy(new Stopwatch()::seconds);
    }

    /** A round time by which the figures have settled, or if one is of reliability, by which that has all but gone. */
    public double horizon(Solution steady) {
        return horizonOf(figures, Optional.of(steady));
    }

    /** Ten even steps to the time by which the figures have settled, and for an availability model a year. */
    public List<Double> usualTimes() {
        double horizon = horizonOf(
                figures.stream()
                        .filter(figure -> !TransientFigures.isSinceStart(figure))
                        .toList(),
                quickSteadyState());
        List<Double> times = new ArrayList<>(steps(horizon, USUAL_TIMES));
        double year = TimeUnits.perYear(network.model().timeUnit()).orElse(0);
        if (network.systemUp() != null && year > horizon && year <= MOST_HORIZONS_IN_A_YEAR * horizon) {
            times.add(year);
        }
        return times;
    }

    /** Time 0, and then so many even steps to a horizon. */
    public static List<Double> steps(double horizon, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Numbers.tidy(horizon * step / steps))
                .toList();
    }

    private double horizonOf(List<Figure> watched, Optional<Solution> steady) {
        TransientHorizon search = new TransientHorizon(network, watched, steady);
        if (exactly(List.of(0.0)).isPresent()) {
            // A reliability needs no particular horizon, so it is better exact over a shorter one than simulated.
            boolean staysExact = run.options().solver().equals(Markov.ID)
                    || watched.stream().anyMatch(TransientFigures::isSinceStart);
            double horizon = search.byExact(
                    staysExact
                            ? times -> unlessRefused(() -> requireNonNull(chain).at(times, chainsRun))
                            : this::exactly);
            if (!isSimulated) {
                return horizon;
            }
        }
        Run limited = share(SEARCH_SHARE_OF_TIME).withoutProgress();
        Run rough = limited.with(limited.options().withPrecision(SEARCH_PRECISION));
        return search.bySimulation(times -> unlessRefused(() -> new TransientSimulation(network, watched, times, rough)
                .perform(early -> {})
                .points()));
    }

    /** Only product form gives a steady state for much less than the chain costs. */
    private Optional<Solution> quickSteadyState() {
        SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(STEADY_STATE_SECONDS);
        return network.hasProductForm()
                ? unlessRefused(() ->
                        Engine.solve(network, options, run.withoutProgress().monitor()))
                : Optional.empty();
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (SolverRefusal tooFar) {
            return Optional.empty();
        }
    }

    /** The figures at some times, in any order. A simulation shows its early estimates. */
    public Course at(List<Double> times, Consumer<Course> early) {
        List<Double> ascending =
                times.stream().map(Transient::requireTime).distinct().sorted().toList();
        return exactly(ascending)
                .map(points -> new Course(points, 0, 0, List.copyOf(notes)))
                .orElseGet(() -> simulated(ascending, early));
    }

    /** Absent if they are to be simulated. */
    private Optional<List<TransientPoint>> exactly(List<Double> times) {
        if (isSimulated) {
            return Optional.empty();
        }
        try {
            chain = chain == null ? new TransientChain(network, figures, chainsRun) : chain;
            return Optional.of(chain.at(times, chainsRun));
        } catch (SolverRefusal refusal) {
            boolean isNamed = run.options().solver().equals(Markov.ID);
            String clause = refusal.cause().equals(Cause.TIMED_OUT) ? "it would take too long" : refusal.getMessage();
            String reason = Markov.ID + " can't follow this model: " + clause + ".";
            if (isNamed) {
                throw Refusals.reworded(refusal, reason + " Choose auto or " + Simulation.ID + " for estimates.");
            }
            notes.add(0, new Note(Cause.SOLVER_CHOICE, refusal.element(), "It is simulated, since " + reason));
            isSimulated = true;
            chainsRefusal = " " + reason;
            chain = null;
            return Optional.empty();
        }
    }

    private Course simulated(List<Double> times, Consumer<Course> early) {
        try {
            return course(
                    new TransientSimulation(network, figures, times, run).perform(so -> early.accept(course(so))));
        } catch (SolverRefusal refusal) {

            throw Refusals.reworded(
                    refusal,
                    Simulation.ID + " can't follow this model to time " + Numbers.brief(times.get(times.size() - 1))
                            + ": " + refusal.getMessage() + ". Ask for an earlier time, or raise the time limit."
                            + chainsRefusal);
        }
    }

    private Course course(TransientSimulation.Estimates estimates) {
        return new Course(estimates.points(), estimates.replications(), estimates.error(), List.copyOf(notes));
    }
}
