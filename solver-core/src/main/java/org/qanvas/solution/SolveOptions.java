package org.qanvas.solution;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What to solve with and what to report. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    /** The id that lets Qanvas choose a solver for the model. */
    public static final String AUTO = "auto";
    /** The solver {@link #AUTO} and a time limit of 60 s, with measures and without distributions. */
    public static final SolveOptions DEFAULT = new SolveOptions();

    /** How finely a joint distribution tells states apart. */
    public enum Joint {
        /** No joint distribution is reported. */
        NONE,
        /** A state is the number of jobs at each station. */
        AGGREGATE,
        /** A state is the number of jobs of each chain at each station. */
        DETAILED
    }

    private static final double DEFAULT_TIME_LIMIT_SECONDS = 60;
    private static final long DEFAULT_SEED = 1;
    private static final double DEFAULT_PRECISION = 0.01;
    private static final double ALL_PERCENT = 100;

    private String solver = AUTO;
    private double timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS;
    private boolean distributions;
    private boolean measures = true;
    private Joint joint = Joint.NONE;
    private List<String> jointStations = List.of();
    private long seed = DEFAULT_SEED;
    private OptionalInt samples = OptionalInt.empty();
    private OptionalInt branching = OptionalInt.empty();

    private double precision = DEFAULT_PRECISION;
    private List<Double> percentiles = List.of();
    private List<Double> serviceLevels = List.of();
    private List<Figure> focus = List.of();

    private SolveOptions() {}

    /** {@return the id of the solver; {@link #AUTO} by default} */
    public String solver() {
        return solver;
    }

    /** {@return the time limit in seconds; 60 by default} */
    public double timeLimitSeconds() {
        return timeLimitSeconds;
    }

    /** {@return whether every station's queue-length distribution is reported; false by default} */
    public boolean distributions() {
        return distributions;
    }

    /** {@return whether the model's measures and availability are reported; true by default} */
    public boolean measures() {
        return measures;
    }

    /** {@return how finely the joint distribution tells states apart; {@link Joint#NONE} by default} */
    public Joint joint() {
        return joint;
    }

    /** {@return the names of the stations in the joint distribution; empty for all} */
    public List<String> jointStations() {
        return jointStations;
    }

    /** {@return the seed of {@code simulation} and {@code logistic-sampling}; 1 by default} */
    public long seed() {
        return seed;
    }

    /** {@return the number of samples of {@code logistic-sampling}; absent to leave it to the solver} */
    public OptionalInt samples() {
        return samples;
    }

    /** {@return the number of branches of {@code multi-branched-mom}; absent for one for each queue} */
    public OptionalInt branching() {
        return branching;
    }

    /**
     * {@return these options with another solver}
     *
     * @param id one of {@link org.qanvas.Qanvas#solvers()}; it is not checked until a model is solved
     */
    public SolveOptions withSolver(String id) {
        return copy(changed -> changed.solver = id);
    }

    /**
     * {@return these options with another time limit} Work that is estimated to take longer is refused before it
     * starts, and work that does take longer is stopped.
     *
     * @param seconds the limit; may be infinite
     * @throws IllegalArgumentException if the limit is not positive
     */
    public SolveOptions withTimeLimit(double seconds) {
        require(seconds > 0, "The time limit must be a positive number of seconds.");
        return copy(changed -> changed.timeLimitSeconds = seconds);
    }

    /**
     * {@return these options with distributions on or off}
     *
     * @param wanted whether to report every station's queue-length distribution
     */
    public SolveOptions withDistributions(boolean wanted) {
        return copy(changed -> changed.distributions = wanted);
    }

    /**
     * {@return these options with measures on or off}
     *
     * @param wanted whether to report the model's measures and availability
     */
    public SolveOptions withMeasures(boolean wanted) {
        return copy(changed -> changed.measures = wanted);
    }

    /**
     * {@return these options with another request for the joint distribution}
     *
     * @param detail how finely states are told apart; {@link Joint#NONE} for no joint distribution
     * @param stations the names of the stations that it covers; empty for all
     */
    public SolveOptions withJoint(Joint detail, List<String> stations) {
        return copy(changed -> {
            changed.joint = detail;
            changed.jointStations = List.copyOf(stations);
        });
    }

    /**
     * {@return these options with another seed for {@code simulation} and {@code logistic-sampling}}
     *
     * @param value any number; the same seed gives the same results
     */
    public SolveOptions withSeed(long value) {
        return copy(changed -> changed.seed = value);
    }

    /**
     * {@return these options with a number of samples for {@code logistic-sampling}}
     *
     * @param count how many samples to draw
     * @throws IllegalArgumentException if the count is below 2
     */
    public SolveOptions withSamples(int count) {
        require(count >= 2, "The number of samples must be at least 2.");
        return copy(changed -> changed.samples = OptionalInt.of(count));
    }

    /**
     * {@return these options with a number of branches for {@code multi-branched-mom}}
     *
     * @param branches how many queues to branch on, from 1 to their number; more count as all
     * @throws IllegalArgumentException if the number is below 1
     */
    public SolveOptions withBranching(int branches) {
        require(branches >= 1, "The branching must be at least 1.");
        return copy(changed -> changed.branching = OptionalInt.of(branches));
    }

    /** {@return the relative half-width of the intervals at which a simulation stops; 0.01 by default} */
    public double precision() {
        return precision;
    }

    /**
     * {@return these options with another precision of a simulation}
     *
     * @param halfWidth half of a figure's 95 % interval over the figure, above 0 and below 1
     * @throws IllegalArgumentException if it is outside that range
     */
    public SolveOptions withPrecision(double halfWidth) {
        require(halfWidth > 0 && halfWidth < 1, "The precision must be above 0 and below 1, such as 0.01 for 1 %.");
        return copy(changed -> changed.precision = halfWidth);
    }

    /** {@return the percentiles of each chain's response time that are reported; none by default} */
    public List<Double> percentiles() {
        return percentiles;
    }

    /**
     * {@return these options with other percentiles of the response times}
     *
     * @param percents such as 50 and 95
     * @throws IllegalArgumentException unless each is above 0 and below 100
     */
    public SolveOptions withPercentiles(List<Double> percents) {
        require(
                percents.stream().allMatch(percent -> percent > 0 && percent < ALL_PERCENT),
                "A percentile must be above 0 and below 100, such as 95.");
        return copy(
                changed -> changed.percentiles = percents.stream().distinct().toList());
    }

    /** {@return the waiting times for which each queue's service level is reported; none by default} */
    public List<Double> serviceLevels() {
        return serviceLevels;
    }

    /**
     * {@return these options with other service levels}
     *
     * @param times waiting times in the model's unit
     * @throws IllegalArgumentException unless each is finite, and zero or positive
     */
    public SolveOptions withServiceLevels(List<Double> times) {
        require(
                times.stream().allMatch(time -> time >= 0 && Double.isFinite(time)),
                "The time of a service level must be zero or positive.");
        return copy(changed -> changed.serviceLevels = times.stream().distinct().toList());
    }

    /** {@return the figures that a simulation must bring to its precision; empty, the default, for all means} */
    public List<Figure> focus() {
        return focus;
    }

    /**
     * {@return these options with a simulation that stops once some figures are precise} The others come with whatever interval they have by then.
     *
     * @param figures those that matter; empty for all means
     */
    public SolveOptions withFocus(List<Figure> figures) {
        return copy(changed -> changed.focus = List.copyOf(figures));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private SolveOptions copy(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.solver = solver;
        copy.timeLimitSeconds = timeLimitSeconds;
        copy.distributions = distributions;
        copy.measures = measures;
        copy.joint = joint;
        copy.jointStations = jointStations;
        copy.seed = seed;
        copy.samples = samples;
        copy.branching = branching;
        copy.precision = precision;
        copy.percentiles = percentiles;
        copy.serviceLevels = serviceLevels;
        copy.focus = focus;
        change.accept(copy);
        return copy;
    }
}
