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
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells the tree of sub-models, and the whole model's basis after each job. */
record MomentSteps(Trace trace, ClosedNetwork network, MomentPlan plan) {
    private static final String TREE = "Sub-models";
    private static final String BASIS = "Basis of the whole model";

    void tree() {
        branch(plan.root(), "", new HashSet<>());
    }

    private void branch(Basis basis, String indent, Set<Basis> told) {
        String queues = queues(basis.multiplicities, " ");
        if (told.add(basis)) {
            String row = indent + (queues.isEmpty() ? "delays only" : queues);
            int unknowns = (basis.size() - basis.top) * network.chains();
            trace.step(
                            (indent.isEmpty() ? "The whole model" : "The sub-model with " + queues)
                                    + " keeps its constants with up to " + Numbers.count(basis.level, "added queue")
                                    + "."
                                    + (basis.branches.isEmpty()
                                            ? ""
                                            : " It borrows equations from "
                                                    + Numbers.count(basis.branches.size(), "smaller model") + "."),
                            "|V| = R \\cdot \\frac{(M + l - 1)!}{l! \\cdot (M - 1)!}")
                    .then("|V| = " + network.chains() + " \\cdot #", basis.size() - basis.top)
                    .writes(new SheetCell(TREE, row, "level l"), basis.level)
                    .gives(new SheetCell(TREE, row, "unknowns"), unknowns);
            basis.branches
                    .values()
                    .forEach(smaller -> branch(smaller, indent.isEmpty() ? "└ " : "    " + indent, told));
        }
    }

    /** The values are the root's, job by job, as {@link MomentPlan#residues} appends them from {@code first} on. */
    void jobs(BigInteger[] values, int first) {
        WholeDemands whole = plan.whole();
        Basis basis = plan.root();
        Decimals decimals = new Decimals(MathContext.DECIMAL128);
        BigDecimal scale = BigDecimal.ONE;
        int[] jobs = new int[network.chains()];
        double[] before = DoubleStream.generate(() -> 1).limit(basis.size()).toArray();
        for (int c = 0, next = first; c < jobs.length; c++) {
            int r = whole.chains()[c];
            for (int n = 1; n <= network.population(r); n++) {
                jobs[r] = n;
                scale = decimals.times(decimals.times(scale, whole.scales()[c]), n);
                Trace.Draft step = constraint(r, jobs, before);
                for (int i = 0; i < basis.size(); i++) {
                    for (int s = 0; s <= c; s++) {
                        double value = Decimals.ratio(
                                new BigDecimal(values[next++])
                                        .multiply(s == 0 ? BigDecimal.ONE : whole.scales()[s - 1]),
                                scale);
                        step.writes(
                                new SheetCell(
                                        BASIS,
                                        row(i),
                                        s == 0
                                                ? "at N"
                                                : "one " + network.chainNames().get(whole.chains()[s - 1]) + " fewer"),
                                value);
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
        for (int j = 0; j < basis.present.length; j++) {
            step.plus(
                    "# \\cdot #",
                    basis.multiplicities[j] * network.demand(station(j), chain),
                    before[basis.above[0][j]]);
        }
        return step.then("}{" + jobs[chain] + "}");
    }

    private String row(int constant) {
        return "G" + (constant == 0 ? "" : " + " + queues(plan.root().added.get(constant), " + "));
    }

    private String queues(int[] counts, String between) {
        return IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .mapToObj(kind -> (counts[kind] > 1 ? counts[kind] + " × " : "")
                        + network.stationNames().get(station(kind)))
                .collect(Collectors.joining(between.isBlank() ? ", " : between));
    }

    private int station(int kind) {
        return network.queues()[
                Arrays.stream(plan.whole().kindOf()).boxed().toList().indexOf(kind)];
    }
}
