package org.qanvas.solution;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What to solve with and what to report. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    public static final String AUTO = "auto";
    public static final SolveOptions DEFAULT = new SolveOptions();

    /** How finely a joint distribution tells states apart: by jobs at each station, or by those of each chain too. */
    public enum Joint {
        NONE,
        AGGREGATE,
        DETAILED
    }

    private String solver = AUTO;
    private double timeLimitSeconds = 60;
    private boolean distributions;
    private boolean measures = true;
    private Joint joint = Joint.NONE;
    private List<String> jointStations = List.of();
    private long seed = 1;
    private OptionalInt samples = OptionalInt.empty();
    private OptionalInt branching = OptionalInt.empty();

    private SolveOptions() {}

    public String solver() {
        return solver;
    }

    public double timeLimitSeconds() {
        return timeLimitSeconds;
    }

    public boolean distributions() {
        return distributions;
    }

    public boolean measures() {
        return measures;
    }

    public Joint joint() {
        return joint;
    }

    public List<String> jointStations() {
        return jointStations;
    }

    public long seed() {
        return seed;
    }

    public OptionalInt samples() {
        return samples;
    }

    public OptionalInt branching() {
        return branching;
    }

    public SolveOptions withSolver(String id) {
        return copy(o -> o.solver = id);
    }

    /** Work that is estimated to take longer is refused before it starts, and work that does take longer is stopped. */
    public SolveOptions withTimeLimit(double seconds) {
        require(seconds > 0, "The time limit must be a positive number of seconds.");
        return copy(o -> o.timeLimitSeconds = seconds);
    }

    /** Whether to report every station's queue-length distribution; off by default. */
    public SolveOptions withDistributions(boolean wanted) {
        return copy(o -> o.distributions = wanted);
    }

    /** Whether to report the model's measures and availability; on by default. */
    public SolveOptions withMeasures(boolean wanted) {
        return copy(o -> o.measures = wanted);
    }

    /** Asks for the joint distribution of the named stations, or of all if none is named. */
    public SolveOptions withJoint(Joint detail, List<String> stations) {
        return copy(o -> {
            o.joint = detail;
            o.jointStations = List.copyOf(stations);
        });
    }

    /** The seed of {@code logistic-sampling}. */
    public SolveOptions withSeed(long value) {
        return copy(o -> o.seed = value);
    }

    /** The number of samples of {@code logistic-sampling}. */
    public SolveOptions withSamples(int count) {
        require(count >= 2, "The number of samples must be at least 2.");
        return copy(o -> o.samples = OptionalInt.of(count));
    }

    /** The number of branches of {@code multi-branched-mom}; by default one for each queue. */
    public SolveOptions withBranching(int branches) {
        require(branches >= 1, "The branching must be at least 1.");
        return copy(o -> o.branching = OptionalInt.of(branches));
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
        change.accept(copy);
        return copy;
    }
}
