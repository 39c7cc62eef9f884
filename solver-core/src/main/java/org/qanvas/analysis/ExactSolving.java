package org.qanvas.analysis;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Solves as {@code auto} does, but never simulates. That is for studies which give a simulation less time, or can't use one. */
final class ExactSolving {
    private static final double ALL_PERCENT = 100;

    private ExactSolving() {}

    /** The exact means; absent if no exact method finds them within the run's limits. */
    static Optional<Solved> means(Network network, Run run) {
        if (network.hasProductForm()) {
            return Optional.of(Engine.means(network, run.with(run.options().withSolver(SolveOptions.AUTO))))
                    .filter(solved -> solved.means().exact());
        }
        return ask(network, run, Optional::of);
    }

    /** The first answer that an exact method for networks without product form gives. One that refuses leaves it to the next. */
    static <T> Optional<T> ask(Network network, Run run, Function<Solved, Optional<T>> question) {
        return firstOf(Capability.AUTOMATIC, "", network, run, question);
    }

    /** A metric from a solved network, or else from another exact method; absent if none has it. */
    static OptionalDouble value(Metric metric, Solved solved, Run run) {
        Run own = run.with(metric.aloneIn(run.options()));
        Function<Capability, Optional<Double>> ofOthers = capability ->
                firstOf(capability, solved.means().solver(), solved.network(), own, other -> read(metric, other, own));
        Optional<Double> value;
        try {
            value = read(metric, solved, own);
        } catch (SolverRefusal refusal) {
            run.check();
            value = Optional.of(ofOthers.apply(Capability.STATES).orElseThrow(() -> refusal));
        }
        if (value.isEmpty() && !metric.needsStates() && !isOfTheMeans(metric)) {
            value = ofOthers.apply(Capability.WAITING);
        }
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Every method gives these wherever they are defined. */
    private static boolean isOfTheMeans(Metric metric) {
        return EnumSet.of(
                        Metric.Kind.RESPONSE_TIME,
                        Metric.Kind.CYCLE_TIME,
                        Metric.Kind.VISIT_TIME,
                        Metric.Kind.RESIDENCE_TIME)
                .contains(metric.kind());
    }

    /** The first answer of the exact methods with a capability, which are asked from the cheapest on, but for one. */
    private static <T> Optional<T> firstOf(
            Capability capability, String except, Network network, Run run, Function<Solved, Optional<T>> question) {
        PreparedNetwork prepared = new PreparedNetwork(network);
        List<Method> cheapestFirst = Methods.REGISTERED.taking(network).offering(capability).stream()
                .filter(method -> method.isExact() && !method.id().equals(except))
                .filter(method -> !method.profile().overcomes().isEmpty())
                .map(method -> method.assess(prepared, run))
                .filter(Assessment::accepts)
                .sorted(Comparator.comparingDouble(
                        assessment -> assessment.cost().seconds()))
                .map(Assessment::method)
                .toList();
        for (Method method : cheapestFirst) {
            Optional<T> answer =
                    unlessRefused(run, () -> question.apply(method.solve(prepared, run.with(run.options()))));
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private static Optional<Double> read(Metric metric, Solved solved, Run run) {
        return switch (metric.kind()) {
            case PERCENTILE ->
                unlessRefused(run, () -> percentile(metric.names().get(0), metric.number(), solved, run));
            case SERVICE_LEVEL ->
                unlessRefused(run, () -> serviceLevel(metric.names().get(0), metric.number(), solved, run));
            default ->
                metric.in(solved.solution(run.with(run.options()))).stream()
                        .boxed()
                        .findFirst();
        };
    }

    private static Optional<Double> percentile(String chain, double percent, Solved solved, Run run) {
        if (solved.means().chain(chain).responseTime().isEmpty()) {
            return Optional.empty();
        }
        return solved.responseTimes(solved.network().chainIndex(chain), run)
                .map(law -> law.quantile(percent / ALL_PERCENT, run));
    }

    private static Optional<Double> serviceLevel(String station, double time, Solved solved, Run run) {
        OptionalDouble waiting = solved.means().value(Figure.ofStation(station, Figure.WAIT_PROBABILITY));
        if (waiting.equals(OptionalDouble.of(0))) {
            return Optional.of(1.0);
        }
        return solved.waitingTimes(solved.network().stationIndex(station), run).map(law -> law.atMost(time, run));
    }

    /** A refusal ends only the one method's try, unless the whole run is overdue. */
    private static <T> Optional<T> unlessRefused(Run run, Supplier<Optional<T>> work) {
        try {
            return Engine.withinMemory(work);
        } catch (SolverRefusal tooMuch) {
            run.check();
            return Optional.empty();
        }
    }
}
