package org.qanvas.singlequeue;

import org.qanvas.model.ShapeKind;
import org.qanvas.network.Network;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells how G/M/c gets its root σ, and from that the probability of waiting. */
record RenewalSteps(Trace trace, Network network, Takacs form, ResultSteps results) {
    /** So many rounds show where the iteration is going. */
    private static final int ROUNDS = 3;

    void tell() {
        trace.goesBy("the root σ of G/M/c");
        trace.define("A(x)", "The Laplace transform of the time between arrivals, stretched to a mean of 1")
                .define(
                        "\\sigma",
                        "The factor by which each longer line is rarer, as arrivals see it. Under Poisson arrivals it would be ρ")
                .define("C", "The probability that an arriving job finds all servers busy");
        tellRoot();
        if (form.queue().servers() == 1) {
            trace.step(
                            "An arrival finds n jobs with the probability (1 − σ)·σ^n, so it must wait with the probability σ.",
                            "C = \\sigma")
                    .then("C")
                    .gives(results.waitProbability(), form.waitProbability());
        } else {
            tellSeveralServers();
        }
    }

    private void tellRoot() {
        double load = form.queue().loadPerServer();
        String equation = "\\sigma = A(\\frac{1 - \\sigma}{\\rho}), \\quad A(x) = " + transform();
        double guess = load;
        for (int round = 1; round <= ROUNDS; round++) {
            double next = form.transform().at((1 - guess) / load);
            trace.step(
                            round == 1
                                    ? "σ is the root of this equation between 0 and 1. Start with ρ on the right side."
                                    : "Put the result in again.",
                            equation)
                    .then("\\sigma_" + round + " = A(\\frac{1 - #}{#})", guess, load)
                    .gives(new SheetCell("Iteration", "round " + round, "σ"), next);
            guess = next;
        }
        trace.step("The rounds tend to the root, which gives itself.", equation)
                .then("\\sigma = A(\\frac{1 - #}{#})", form.root(), load)
                .gives(new SheetCell("Iteration", "root", "σ"), form.root());
    }

    private String transform() {
        ShapeKind kind = network.model()
                .chains()
                .get(form.queue().classes().get(0).chain())
                .details()
                .arrivals()
                .kind();
        if (form.queue().arrivals().scv() == 0) {
            return "e^{-x}";
        }
        return kind == ShapeKind.ERLANG || kind == ShapeKind.GAMMA
                ? "(1 + \\text{scv} \\cdot x)^{-1 / \\text{scv}}"
                : "E[e^{-x \\cdot \\lambda \\cdot \\text{time}}]";
    }

    private void tellSeveralServers() {
        double sum = (1 / form.waitProbability() - 1) / form.gap();
        trace.define("U, A_j", "The weight of the states with a free server, and A(j / a)")
                .step(
                        "The states in which an arrival finds a free server have this weight together.",
                        "U = \\sum_{1 \\le j \\le c} \\frac{c!}{j! \\cdot (c - j)!} \\cdot (\\prod_{1 \\le i \\le j} \\frac{1 - A_i}{A_i}) \\cdot \\frac{c \\cdot (1 - A_j) - j}{(1 - A_j) \\cdot (c \\cdot (1 - \\sigma) - j)}")
                .then("U")
                .gives(results.number("weight U"), sum);
        trace.step(
                        "The others are a geometric series in σ, which gives the probability of waiting.",
                        "C = \\frac{1}{1 + (1 - \\sigma) \\cdot U}")
                .then("C = \\frac{1}{1 + (1 - #) \\cdot #}", form.root(), sum)
                .reads(results.number("weight U"))
                .gives(results.waitProbability(), form.waitProbability());
    }
}
