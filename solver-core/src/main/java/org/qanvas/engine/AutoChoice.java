package org.qanvas.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The order in which {@code auto} tries methods: exact ones by estimated time, then the others by their accuracy. */
final class AutoChoice {
    /** What to do when no method fits the limits. */
    static final String REMEDY = "Raise the time limit, or use fewer chains or jobs.";

    /** Below this, estimating the others would take longer than it could save. */
    private static final double INSTANT_SECONDS = 1e-3;

    private final List<Method> candidates;
    private final PreparedNetwork network;
    private final Run run;

    /** A method to try, the sentence that says why, and the time that it is estimated to take. */
    record Choice(Method method, String reason, double seconds) {
        Choice(Method method, String reason) {
            this(method, reason, 0);
        }
    }

    AutoChoice(Methods methods, PreparedNetwork network, Run run) {
        // A product form that is too large for its own exact solvers is too large to list or to simulate well, and has
        // approximations.
        candidates = methods.taking(network.network()).offering(Capability.AUTOMATIC).stream()
                .filter(method -> run.maySimulate() || !method.simulates())
                .filter(method -> !network.network().hasProductForm()
                        || method.profile().overcomes().isEmpty())
                .toList();
        this.network = network;
        this.run = run;
    }

    /** The methods to try, of which there is at least one; else a refusal is thrown. */
    List<Choice> ranked() {
        List<Assessment> exact = new ArrayList<>();
        for (Method method : candidates) {
            if (method.isExact()) {
                Assessment assessment = method.assess(network, run);
                boolean isInstant = assessment.accepts() && assessment.cost().seconds() < INSTANT_SECONDS;
                // A closed form may lack states, or refuse late, and so needs the others behind it.
                if (isInstant && exact.isEmpty() && network.network().hasProductForm()) {
                    return List.of(new Choice(
                            method,
                            "auto chose " + method.id()
                                    + ": it is exact, and estimated at under a millisecond once warm."));
                }
                exact.add(assessment);
            }
        }
        exact.sort(Comparator.comparingDouble(assessment -> assessment.cost().seconds()));
        List<Choice> choices =
                exactChoices(exact.stream().filter(Assessment::accepts).toList());
        String whyNotExact = whyNotExact(exact);
        choices.addAll(approximateChoices(whyNotExact, broadestRefusal(exact)));
        if (choices.isEmpty()) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "No solver can take this model: " + whyNotExact + whyNotSimulated() + ". " + REMEDY);
        }
        return choices;
    }

    private static List<Choice> exactChoices(List<Assessment> cheapestFirst) {
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < cheapestFirst.size(); i++) {
            String afterRefusals = i > 0 ? " that kept its precision" : "";
            String runnerUp =
                    i + 1 < cheapestFirst.size() ? "; the next is " + withEstimate(cheapestFirst.get(i + 1)) : "";
            choices.add(new Choice(
                    cheapestFirst.get(i).method(),
                    "auto chose " + withEstimate(cheapestFirst.get(i)) + " as the cheapest exact solver" + afterRefusals
                            + runnerUp + ".",
                    cheapestFirst.get(i).cost().seconds()));
        }
        return choices;
    }

    private String whyNotExact(List<Assessment> cheapestFirst) {
        if (cheapestFirst.isEmpty()) {
            return "no exact one takes this kind of model";
        }
        if (cheapestFirst.stream().anyMatch(Assessment::accepts)) {
            return "no exact one could finish within the limits and keep its precision";
        }
        Assessment cheapest = cheapestFirst.get(0);
        return network.network().hasProductForm()
                ? "the cheapest exact one, " + cheapest.method().id() + ", "
                        + cheapest.cost().excess(run.options())
                : "no exact one takes it";
    }

    /** A sentence on why the exact method that takes the most models doesn't take this one; empty if it does. */
    private static String broadestRefusal(List<Assessment> exact) {
        return exact.stream()
                .max(Comparator.comparingInt(
                        assessment -> assessment.method().profile().overcomes().size()))
                .flatMap(assessment ->
                        assessment.refusal().map(refusal -> Refusals.asAside(assessment.method(), refusal)))
                .orElse("");
    }

    private List<Choice> approximateChoices(String whyNotExact, String refusal) {
        return candidates.stream()
                .filter(method -> !method.isExact())
                .sorted(Comparator.comparing(method -> method.profile().accuracy()))
                .filter(method -> method.assess(network, run).accepts())
                .map(method -> new Choice(
                        method,
                        method.simulates()
                                ? whySimulated(method) + refusal
                                : "This result is an approximation with no error bound. auto chose " + method.id()
                                        + " because " + whyNotExact + "."))
                .toList();
    }

    private String whyNotSimulated() {
        return candidates.stream()
                .filter(Method::simulates)
                .map(method -> ", and " + method.id() + " "
                        + method.assess(network, run).cost().excess(run.options()))
                .collect(Collectors.joining());
    }

    private String whySimulated(Method method) {
        return "auto chose " + method.id() + ", since the model has no product form: "
                + Obstacle.inBrief(network.network().obstacles()) + ".";
    }

    private static String withEstimate(Assessment assessment) {
        return assessment.method().id() + " (about "
                + Numbers.seconds(assessment.cost().seconds()) + ")";
    }
}
