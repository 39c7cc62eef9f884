package org.qanvas.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.BirthDeathSteps;
import org.qanvas.trace.textbook.MarkovianQueue;
import org.qanvas.trace.textbook.MarkovianQueueSteps;
import org.qanvas.trace.textbook.ModelInputs;
import org.qanvas.trace.textbook.Notation;
import org.qanvas.util.Numbers;

/** Tells the working of a Markov chain: as a birth–death chain if it is one, and else by the balance equations of all its states. */
public final class MarkovSteps {
    /** The most states whose equations are written out one by one. */
    private static final int MOST_STATES = 60;

    /** A chain that is estimated at more states isn't listed only to see whether they form a line. */
    private static final int MOST_LISTED = 5_000;

    private static final String SHEET = "States";

    private final Trace trace;
    private final SolvedChain chain;
    private final StateSpace space;
    private final Network network;
    private final Notation notation;

    private MarkovSteps(Trace trace, SolvedChain chain) {
        this.trace = trace;
        this.chain = chain;
        space = chain.space;
        network = space.layout.network;
        notation = Notation.numbered(network);
    }

    /** Why the working of a network's chain can't be shown, as a clause; absent if it can. */
    public static Optional<SolverRefusal> obstacle(Network network, Run run) {
        if (MarkovianQueueSteps.fit(network)) {
            return Optional.empty();
        }
        if (MarkovianQueue.of(network).isPresent()) {
            return Optional.of(new SolverRefusal(
                    Cause.TOO_LARGE, "its birth–death chain is too long to list, or has weights beyond 1e308"));
        }
        return StateSpace.obstacle(network)
                .or(() -> tooManyStates(network, run)
                        .map(count -> new SolverRefusal(
                                Cause.TOO_LARGE,
                                "it shows birth–death chains and others of up to " + MOST_STATES
                                        + " states, and this one has " + count + " states")));
    }

    /** The number of states in words, unless the chain can be shown. */
    private static Optional<String> tooManyStates(Network network, Run run) {
        Cut cut = Cut.first(network);
        double estimate = SizeEstimate.of(new Stops(network), cut).states();
        if (cut.queues.size() > 1 || estimate > MOST_LISTED) {
            return Optional.of(
                    !cut.isNone()
                            ? "infinitely many"
                            : Double.isFinite(estimate) ? "about " + Numbers.count(estimate) : "far more");
        }
        StateSpace space = StateSpace.explore(network, cut, run.withoutProgress());
        return isSmall(space) || StateLine.of(space).isPresent()
                ? Optional.empty()
                : Optional.of(cut.isNone() ? Numbers.count(space.size()) : "infinitely many");
    }

    private static boolean isSmall(StateSpace space) {
        return space.cut.isNone() && space.size() <= MOST_STATES;
    }

    /** Tells the working of a chain that has no {@link #obstacle}. */
    static void tell(Trace trace, SolvedChain chain, Run run) {
        Network network = chain.space.layout.network;
        if (MarkovianQueueSteps.fit(network)) {
            MarkovianQueueSteps.tell(trace, network);
        } else {
            ModelInputs.withRoutes(trace, network);
            new MarkovSteps(trace, chain).tell(run);
        }
    }

    private void tell(Run run) {
        if (IntStream.range(0, Math.min(space.size(), MOST_STATES))
                .anyMatch(state -> !space.detail(state).isEmpty())) {
            trace.remark(
                    "A state's name goes on with what else it must remember, such as phases, or the jobs in service and after a bar those in line.");
        }
        if (IntStream.range(0, network.stationCount())
                .anyMatch(k -> IntStream.range(0, network.chains().size()).anyMatch(r -> rests(r, k)))) {
            trace.remark("Closed jobs that a state's name leaves out are at the delay where their cycle begins.");
        }
        Optional<StateLine> line = StateLine.of(space);
        if (line.isPresent()) {
            tellLine(line.get());
        } else if (isSmall(space)) {
            tellBalance();
        } else {
            throw new Trace.TooLong();
        }
        List<Integer> order = line.map(StateLine::states)
                .orElseGet(() -> IntStream.range(0, space.size()).boxed().toList());
        new MeanSteps(trace, chain, order, run).tell();
    }

    private void tellLine(StateLine line) {
        trace.define("n", "The number of a state, along the line that they form");
        BirthDeathSteps steps = new BirthDeathSteps(
                trace,
                notation,
                line.chain(),
                n -> "n = " + n + ": " + words(line.states().get(n)),
                0);
        steps.rates(
                "Each state leads only to the next and to the one before, so this is a birth–death chain. Its rates follow from the model's times and routes.",
                "");
        steps.balance();
        steps.probabilities(steps.normalizing(""));
    }

    private void tellBalance() {
        trace.goesBy("the global balance equations")
                .define("P_i", "The probability of the state i, in the long run")
                .define("q_{i,j}", "The rate at which the state i turns into the state j")
                .define("q_i", "The rate at which the state i is left: the sum of those rates");
        double[][] rates = new double[space.size()][space.size()];
        IntStream.range(0, space.size())
                .forEach(from -> StateLine.movesFrom(space, from).forEach((to, rate) -> rates[from][to] = rate));
        Trace.Draft states = trace.step(
                        "The model can reach " + Numbers.count(space.size(), "state")
                                + ". Each is left at the sum of the rates of all that can happen in it.",
                        "q_i = \\sum_j q_{i,j}")
                .then("q_0 = ");
        (Arrays.stream(rates[0]).sum() > 0 ? Arrays.stream(rates[0]).filter(rate -> rate > 0) : DoubleStream.of(0))
                .forEach(rate -> states.plus("#", rate));
        IntStream.range(0, space.size())
                .forEach(state -> states.writes(
                        leavingCell(state), Arrays.stream(rates[state]).sum()));
        states.done();
        IntStream.range(0, space.size()).forEach(state -> tellEquation(state, rates));
        tellSolution(rates);
    }

    private void tellEquation(int state, double[][] rates) {
        Trace.Draft step = trace.step(
                        (state == 0 ? "In the long run each state is left as often as it is entered. " : "")
                                + "The balance of the state " + name(state) + ".",
                        "q_i \\cdot P_i = \\sum_j q_{j,i} \\cdot P_j")
                .then(
                        "# \\cdot P_{" + state + "} = ",
                        Arrays.stream(rates[state]).sum())
                .reads(leavingCell(state));
        int[] sources = sourcesOf(state, rates);
        // An equation with dots couldn't be solved, so it has all its terms.
        Arrays.stream(sources)
                .forEach(from ->
                        step.then((from == sources[0] ? "" : " + ") + "# \\cdot P_{" + from + "}", rates[from][state]));
        step.then(sources.length == 0 ? "0" : "").done();
    }

    private void tellSolution(double[][] rates) {
        Trace.Draft step = trace.step(
                        "Any one of these equations follows from the others. In its place the probabilities add up to 1, and elimination solves the system."
                                + (chain.steady.closedClasses().length > 1
                                        ? " This chain has several solutions, and takes the one that its start leads to."
                                        : ""),
                        "\\sum_i P_i = 1")
                .then("\\sum_i P_i = ");
        IntStream.range(0, space.size())
                .forEach(state -> step.plus("#", chain.probabilities[state])
                        .writes(probabilityCell(state), chain.probabilities[state]));
        step.then(" = 1").done();
        int likeliest = IntStream.range(0, space.size())
                .boxed()
                .max(Comparator.comparingDouble(state -> chain.probabilities[state]))
                .orElseThrow();
        double leaving = Arrays.stream(rates[likeliest]).sum();
        if (leaving > 0) {
            Trace.Draft check = trace.step(
                            "As a check, the equation of the likeliest state gives its probability again.",
                            "P_i = \\frac{\\sum_j q_{j,i} \\cdot P_j}{q_i}")
                    .then("P_{" + likeliest + "} = \\frac{");
            Arrays.stream(sourcesOf(likeliest, rates))
                    .forEach(from -> check.plus("# \\cdot #", rates[from][likeliest], chain.probabilities[from])
                            .reads(probabilityCell(from)));
            check.then("}{#}", leaving)
                    .reads(leavingCell(likeliest))
                    .gives(probabilityCell(likeliest), chain.probabilities[likeliest]);
        }
    }

    private static int[] sourcesOf(int state, double[][] rates) {
        return IntStream.range(0, rates.length)
                .filter(from -> rates[from][state] > 0)
                .toArray();
    }

    private SheetCell leavingCell(int state) {
        return new SheetCell(SHEET, name(state), notation.withRateUnit("leaving q"));
    }

    private SheetCell probabilityCell(int state) {
        return new SheetCell(SHEET, name(state), "probability P");
    }

    private String name(int state) {
        return state + ": " + words(state);
    }

    /** Such as "2 at CPU, 1 at Disk". Closed jobs that rest at the delay where their cycle begins are named only if no job is elsewhere. */
    private String words(int state) {
        String detail = space.detail(state);
        return Stream.of(places(state, false), places(state, true))
                        .filter(places -> !places.isEmpty())
                        .findFirst()
                        .orElse("empty")
                + (detail.isEmpty() ? "" : " (" + detail + ")");
    }

    private String places(int state, boolean resting) {
        List<String> places = new ArrayList<>();
        for (int k = 0; k < network.stationCount(); k++) {
            List<String> chains = new ArrayList<>();
            for (int r = 0; r < network.chains().size(); r++) {
                int jobs = space.count(state, new Coordinate(k, r));
                if (jobs > 0 && rests(r, k) == resting) {
                    chains.add(jobs
                            + (network.chains().size() > 1
                                    ? " " + network.chains().get(r).name()
                                    : ""));
                }
            }
            if (!chains.isEmpty()) {
                places.add(String.join(" + ", chains) + " at " + network.stationName(k));
            }
        }
        return String.join(", ", places);
    }

    private boolean rests(int index, int station) {
        Workload own = network.chains().get(index);
        return !own.open()
                && !network.switches(index)
                && own.reference() == station
                && network.rates().get(station).isDelay();
    }
}
