package org.qanvas.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Slopes;
import org.qanvas.network.Workload;
import org.qanvas.productform.ProductFormSolved;
import org.qanvas.productform.states.Covariances;
import org.qanvas.productform.states.MeasurePart;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.TimeUnits;

/**
 * The exact derivatives of a solved network's results.
 *
 * <p>A state's weight is ∏ Dₖᵣ^nₖᵣ/∏α(j), so its logarithm has the slope s = Σ nₖᵣ·(ln Dₖᵣ)′ − Σₖ Σⱼ≤ₙₖ (ln αₖ(j))′. A
 * measure's derivative is Cov(f, s) + E[∂f/∂x]. A throughput is G(N − 1ᵣ)/G(N), so (ln X)′ is the mean of s with one job
 * fewer, less its mean with all (Gordon and Dowdy, 1980); that takes two solves and no states. The rest is Little's law.
 */
final class Gradients {
    /** Two queue lengths that differ by less than this share differ by rounding. */
    private static final double NOISE = 1e-14;

    /** The jobs away from a chain's delay are found by subtraction only if they are at least this share, or digits would be lost. */
    private static final double LEAST_SHARE_TO_SUBTRACT = 1e-3;

    private final ProductFormSolved solved;
    private final Network network;
    private final Run run;
    private final Map<Integer, Gradient> throughputs = new HashMap<>();

    Gradients(ProductFormSolved solved, Run run) {
        this.solved = solved;
        this.run = run;
        network = solved.network();
    }

    /** Whether the formulas give a metric. The states count the jobs of all copies together, and so don't tell whether each is busy. */
    static boolean cover(Metric metric, Network network) {
        return switch (metric.kind()) {
            case THROUGHPUT, CYCLE_TIME, RESPONSE_TIME, QUEUE_LENGTH, STATION_THROUGHPUT, VISIT_TIME, RESIDENCE_TIME ->
                true;
            case MEASURE, AVAILABILITY, UNAVAILABILITY, NINES, DOWNTIME -> true;
            case UTILIZATION -> {
                int station = network.stationIndex(metric.names().get(0));
                yield !metric.isOfVisit()
                        && (network.copies(station) == 1
                                || network.rates().get(station).isServers());
            }
            default -> false;
        };
    }

    Gradient of(Metric metric) {
        List<String> names = metric.names();
        if (metric.kind().isOfAvailability()) {
            return ofAvailability(metric);
        }
        int r = network.chainIndex(names.get(names.size() - 1));
        int k = network.stationIndex(names.get(0));
        boolean ofOneChain = names.size() == 2;
        return switch (metric.kind()) {
            case THROUGHPUT -> throughput(r);
            case CYCLE_TIME ->
                Gradient.constant(network.chains().get(r).population()).over(throughput(r));
            case RESPONSE_TIME -> jobsResponding(r).over(throughput(r));
            case UTILIZATION -> utilization(k);
            case QUEUE_LENGTH -> mean(ofOneChain ? count(k, r) : count(k));
            case STATION_THROUGHPUT -> ofOneChain ? flow(k, r) : sumOverVisitors(k, chain -> flow(k, chain));
            case VISIT_TIME -> mean(count(k, r)).over(flow(k, r));
            case RESIDENCE_TIME -> mean(count(k, r)).over(throughput(r));
            default -> mean(network.measures().get(0));
        };
    }

    private Gradient ofAvailability(Metric metric) {
        Metric.Kind kind = metric.kind();

        Gradient down = mean("not (" + network.model().systemUp() + ")");
        return switch (kind) {
            case AVAILABILITY -> Gradient.constant(1).minus(down);
            case NINES ->
                new Gradient(-Math.log10(down.value()), slopes -> -down.along(slopes) / down.value() / Math.log(10));
            case DOWNTIME ->
                down.times(Gradient.constant(
                        TimeUnits.perYear(network.model().timeUnit()).orElse(Double.NaN)));
            default -> down;
        };
    }

    /** The formula for a station's jobs. */
    private String count(int station) {
        return new NameWithArguments("n", List.of(network.stationName(station))).toString();
    }

    private String count(int station, int chain) {
        return new NameWithArguments(
                        "n",
                        List.of(
                                network.stationName(station),
                                network.chains().get(chain).name()))
                .toString();
    }

    private Gradient mean(String formula) {
        return mean(Measure.compile(formula, formula, network.model()));
    }

    private Gradient mean(Measure measure) {
        return Gradient.sum(solved.states().parts(measure, run).stream()
                .map(this::meanOfOneTerm)
                .toList());
    }

    private Gradient meanOfOneTerm(MeasurePart part) {
        Measure measure = part.measure();
        Covariances covariances = solved.states().covariances(measure, run);
        return new Gradient(
                part.mean(),
                slopes -> appliedToSlope(slopes, covariances.withJobs(), covariances::withOccupancy)
                        + slopes.ofMeasure(measure)
                                .map(slope -> solved.states().expectationOrNaN(slope, run))
                                .orElse(0.0));
    }

    /**
     * Applies a linear operation, such as the covariance with a measure, to the slope s.
     *
     * @param ofJobs the operation's result for each nₖᵣ
     * @param ofOccupancy for a station, its result for the indicator of each number of jobs there
     */
    private double appliedToSlope(Slopes slopes, double[][] ofJobs, IntFunction<double[]> ofOccupancy) {
        Sum sum = Sum.create();
        for (int r = 0; r < network.chains().size(); r++) {
            double[] loads = slopes.ofChain(r).map(Slopes.OfChain::logLoads).orElse(new double[0]);
            for (int k = 0; k < loads.length; k++) {
                sum.add(loads[k] * ofJobs[k][r]);
            }
        }
        for (int k = 0; k < network.stationCount(); k++) {
            Optional<IntToDoubleFunction> rates = slopes.logRates(k);
            if (rates.isPresent()) {
                requireNoCopies(k);
            }
            double[] byJobs = rates.isPresent() ? ofOccupancy.apply(k) : new double[0];
            double logProduct = 0;
            for (int n = 1; n < byJobs.length; n++) {
                logProduct += rates.orElseThrow().applyAsDouble(n);
                sum.add(byJobs[n] == 0 ? 0 : -logProduct * byJobs[n]);
            }
        }
        return sum.getAsDouble();
    }

    private Gradient throughput(int chain) {
        Workload workload = network.chains().get(chain);
        if (workload.open()) {
            return new Gradient(
                    workload.arrivalRate(),
                    slopes -> slopes.ofChain(chain)
                            .map(Slopes.OfChain::arrivalRate)
                            .orElse(0.0));
        }
        return workload.population() == 0 ? Gradient.ZERO : throughputs.computeIfAbsent(chain, this::closedThroughput);
    }

    private Gradient closedThroughput(int chain) {
        Solved fewer = Engine.means(network.withoutOneJob(chain), run.with(run.options()));
        if (!solved.means().exact() || !fewer.means().exact()) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "Derivatives need exact means, and no exact solver fits this model. Raise the time limit, or use fewer chains or jobs.");
        }
        double[][] ofJobs = new double[network.stationCount()][network.chains().size()];
        for (int station = 0; station < ofJobs.length; station++) {
            int k = station;
            Arrays.setAll(
                    ofJobs[k],
                    r -> difference(fewer.queueLength(new Coordinate(k, r)), solved.queueLength(new Coordinate(k, r))));
        }
        Map<Integer, double[]> ofOccupancy = new HashMap<>();
        double value = solved.means().chain(network.chains().get(chain).name()).throughput();
        return new Gradient(
                value,
                slopes -> value
                        * appliedToSlope(
                                slopes,
                                ofJobs,
                                k -> ofOccupancy.computeIfAbsent(k, station -> occupancyShift(fewer, station))));
    }

    /** How a station's distribution changes when one job is taken out of the network. */
    private double[] occupancyShift(Solved fewer, int station) {
        double[] before = solved.states().distribution(station, run).probabilities();
        double[] after = Arrays.copyOf(fewer.states().distribution(station, run).probabilities(), before.length);
        return IntStream.range(0, before.length)
                .mapToDouble(n -> difference(after[n], before[n]))
                .toArray();
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) <= NOISE * b ? 0 : a - b;
    }

    /** A chain's jobs, but for those at its reference station if that is a delay. */
    private Gradient jobsResponding(int chain) {
        Workload workload = network.chains().get(chain);
        int delay = workload.reference() >= 0
                        && network.rates().get(workload.reference()).isDelay()
                ? workload.reference()
                : -1;
        if (!workload.open()) {
            Gradient jobs =
                    Gradient.constant(workload.population()).minus(delay < 0 ? Gradient.ZERO : load(delay, chain));
            if (jobs.value() >= LEAST_SHARE_TO_SUBTRACT * workload.population()) {
                return jobs;
            }
        }
        return Gradient.sum(IntStream.range(0, network.stationCount())
                .filter(k -> k != delay && workload.demand(k) > 0)
                .mapToObj(k -> network.rates().get(k).isDelay() ? load(k, chain) : mean(count(k, chain)))
                .toList());
    }

    private Gradient utilization(int station) {
        RateCurve rate = network.rates().get(station);
        if (rate.isServers()) {
            return sumOverVisitors(station, chain -> load(station, chain))
                    .over(Gradient.constant((double) network.copies(station) * (rate.isDelay() ? 1 : rate.level())));
        }

        return mean(count(station) + " > 0");
    }

    /** The states count the jobs of all copies together, and so don't tell the rate of each. */
    private void requireNoCopies(int station) {
        if (network.copies(station) > 1) {
            String name = network.stationName(station);
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    Element.station(name),
                    "No formula gives derivatives in the rates of '" + name + "', which has copies.");
        }
    }

    private Gradient sumOverVisitors(int station, IntFunction<Gradient> term) {
        return Gradient.sum(IntStream.range(0, network.chains().size())
                .filter(r -> network.chains().get(r).listed()[station])
                .mapToObj(term)
                .toList());
    }

    private Gradient flow(int station, int chain) {
        return throughput(chain)
                .times(new Gradient(
                        network.chains().get(chain).visits()[station],
                        slopes -> slopes.ofChain(chain)
                                .map(own -> own.visits()[station])
                                .orElse(0.0)));
    }

    private Gradient load(int station, int chain) {
        return flow(station, chain)
                .times(new Gradient(
                        network.chains().get(chain).service()[station],
                        slopes -> slopes.ofChain(chain)
                                .map(own -> own.service()[station])
                                .orElse(0.0)));
    }
}
