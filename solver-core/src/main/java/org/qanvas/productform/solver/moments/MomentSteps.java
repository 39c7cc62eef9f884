package org.qanvas.productform.solver.moments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.CommonSymbols;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells the tree of sub-models, and the whole model's basis after each job. */
record MomentSteps(Trace trace, ClosedNetwork network, MomentPlan plan) {
    private static final String TREE_SHEET = "Sub-models";
    private static final String BASIS_SHEET = "Basis of the whole model";

    void tree() {
        CommonSymbols.define(trace, network)
                .define("M, R", "The number of different queues in a model, and the number of chains")
                .define(
                        "m, m_k, 1_k",
                        "How often each queue is in a model, how often the queue k is, and one more of it")
                .define("G(m, N)", "The normalizing constant of the model with those queues and the populations N")
                .define("V, l", "The basis: the constants that are kept. They have up to l added queues");
        tellModel(plan.root(), 0, new HashSet<>());
    }

    /** Tells a model, and below it those of its branches that have not been told. */
    private void tellModel(Basis basis, int depth, Set<Basis> told) {
        if (!told.add(basis)) {
            return;
        }
        String queues = queues(basis.multiplicities, ", ");
        String indent = depth == 0 ? "" : "    ".repeat(depth - 1) + "└ ";
        String row = indent + (basis.presentKinds.length == 0 ? "delays only" : queues);
        String subject = depth == 0 ? "The whole model" : "The sub-model with " + queues;
        String borrowing = basis.branches.isEmpty()
                ? ""
                : " It borrows equations from " + Numbers.count(basis.branches.size(), "smaller model") + ".";
        int unknowns = basis.topSize() * network.chains();
        trace.step(
                        subject + " keeps its constants with up to " + Numbers.count(basis.level, "added queue") + "."
                                + borrowing,
                        "|V| = R \\cdot \\frac{(M + l - 1)!}{l! \\cdot (M - 1)!}")
                .then("|V| = " + network.chains() + " \\cdot #", basis.topSize())
                .writes(new SheetCell(TREE_SHEET, row, "level l"), basis.level)
                .gives(new SheetCell(TREE_SHEET, row, "unknowns"), unknowns);
        basis.branches.values().forEach(smaller -> tellModel(smaller, depth + 1, told));
    }

    /**
     * Tells the whole model's basis after each job. The values are those of {@link MomentPlan#residues}, joined over
     * all primes. They are multiples of the constants, by ∏Nᵣ! and by the chains' scales, which is undone here.
     */
    void jobs(BigInteger[] values) {
        IntegerDemands integers = plan.integers();
        Basis basis = plan.root();
        Decimals decimals = new Decimals(MathContext.DECIMAL128);
        BigDecimal scale = BigDecimal.ONE;
        int[] jobs = new int[network.chains()];
        double[] before = DoubleStream.generate(() -> 1).limit(basis.size()).toArray();
        for (int c = 0, next = plan.resultCount(); c < jobs.length; c++) {
            int r = integers.chains()[c];
            for (int n = 1; n <= network.population(r); n++) {
                jobs[r] = n;
                scale = decimals.times(decimals.times(scale, integers.scales()[c]), n);
                Trace.Draft step = constraint(r, jobs, before);
                for (int i = 0; i < basis.size(); i++) {
                    for (int s = 0; s <= c; s++) {
                        BigDecimal chainScale = s == 0 ? BigDecimal.ONE : integers.scales()[s - 1];
                        double value = Decimals.ratio(new BigDecimal(values[next++]).multiply(chainScale), scale);
                        step.writes(new SheetCell(BASIS_SHEET, row(i), column(s)), value);
                        before[i] = s == 0 ? value : before[i];
                    }
                }
                step.then(" = #", before[0]).done();
            }
        }
    }

    private Trace.Draft constraint(int chain, int[] jobs, double[] before) {
        Basis basis = plan.root();
        Trace.Draft step = trace.step(
                        "A job of " + network.chainNames().get(chain) + " joins, so N = " + SheetCell.vector(jobs)
                                + ". The population constraint gives the lower levels, and the linear system the top one.",
                        "N_r \\cdot G(m, N) = Z_r \\cdot G(m, N - 1_r) + \\sum_k m_k D_{kr} \\cdot G(m + 1_k, N - 1_r)")
                .then("G = \\frac{")
                .plus("# \\cdot #", network.thinkTimes()[chain], before[0]);
        for (int j = 0; j < basis.presentKinds.length; j++) {
            step.plus(
                    "# \\cdot #",
                    basis.multiplicities[j] * network.demand(station(j), chain),
                    before[basis.withOneMoreCopy[0][j]]);
        }
        return step.then("}{" + jobs[chain] + "}");
    }

    /** The heading for the populations N if s is 0, and else for one job fewer of the chain at position s − 1. */
    private String column(int s) {
        return s == 0
                ? "at N"
                : "one " + network.chainNames().get(plan.integers().chains()[s - 1]) + " fewer";
    }

    private String row(int constant) {
        return "G"
                + (constant == 0 ? "" : " + " + queues(plan.root().addedCopies.get(constant), " + "));
    }

    private String queues(int[] counts, String separator) {
        return IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .mapToObj(kind -> (counts[kind] > 1 ? counts[kind] + " × " : "")
                        + network.stationNames().get(station(kind)))
                .collect(Collectors.joining(separator));
    }

    /** The first station of a kind. */
    private int station(int kind) {
        return network.queues()[
                Arrays.stream(plan.integers().kindOf()).boxed().toList().indexOf(kind)];
    }
}
