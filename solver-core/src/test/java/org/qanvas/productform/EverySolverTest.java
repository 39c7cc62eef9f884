package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;

/** The suite that every solver in the registry must pass. */
class EverySolverTest {
    private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withDistributions(true);
    private static final Set<String> TAKE_ONE_CHAIN =
            Set.of("rate-shift-convolution", "rate-shift-mva", "functional-server");
    private static final Set<String> TAKE_FIXED_RATES = Set.of("gauss-laguerre", "recal", "mom", "multi-branched-mom");

    /** A solver must accept every reference case of its kind but these, which it refuses for the reason given. */
    private static final Map<String, Map<String, String>> EXCEPTIONS = Map.of(
            "mva",
                    because(
                            "loses precision",
                            "small/eight-servers-ninety-jobs",
                            "small/thrashing",
                            "small/three-hundred-servers",
                            "textbook/pdq-tomcat-300-servers"),
            "explicit", because("would take", "small/tiny-demands"),
            "simplex",
                    because(
                            "would take",
                            "small/central-server-routing",
                            "small/disjoint-chains",
                            "small/eight-servers-ninety-jobs",
                            "small/falling-rates-two-chains",
                            "small/nearly-equal-demands",
                            "small/rare-failures",
                            "small/thrashing",
                            "small/three-hundred-servers",
                            "small/tiny-demands",
                            "textbook/menasce-7.4-machine-repair",
                            "textbook/pdq-tomcat-300-servers"));

    private static Map<String, String> because(String reason, String... cases) {
        return Arrays.stream(cases).collect(Collectors.toMap(name -> name, name -> reason));
    }

    private static List<String> exactSolvers() {
        return new Methods(ProductFormMethods.all())
                .ids().stream()
                        .filter(id ->
                                id.equals("auto") || Methods.REGISTERED.byId(id).isExact())
                        .toList();
    }

    static Stream<Arguments> solversAndCases() {
        return exactSolvers().stream()
                .flatMap(id -> Cases.in("small", "textbook").stream().map(name -> Arguments.of(id, name)));
    }

    @ParameterizedTest
    @MethodSource("solversAndCases")
    void matchesTheReferenceOrRefusesWithReason(String solver, String name) {
        Model model = Cases.model(name);
        String reason = EXCEPTIONS.getOrDefault(solver, Map.of()).get(name);
        if (reason != null) {
            assertRefuses(model, solver, reason);
        } else if (isOfItsKind(model, solver)) {
            Cases.assertMatches(name, solution(model, solver));
        }
    }

    @Property(tries = 25, seed = "1")
    void agreesWithAListingOfAllStates(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 4, 3, 4);
        Listing listing = new Listing(model);
        exactSolvers().forEach(solver -> solve(model, solver).ifPresent(listing::assertAgrees));
    }

    @Property(tries = 20, seed = "2")
    void agreesWithConvolutionUpToTwentyFourJobs(@ForAll long seed) {
        int chains = 1 + Math.floorMod(seed, 4);
        Model model = RandomModels.closed(seed, 4, chains, 24 / chains);
        Solution expected = Cases.solve(model, "convolution");
        exactSolvers().stream()
                .filter(solver -> !solver.equals("simplex"))
                .forEach(solver ->
                        solve(model, solver).ifPresent(solution -> Cases.assertSameMeans(solution, expected)));
    }

    @Property(tries = 12, seed = "3")
    void keepsLittlesLaw(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 4, 3, 4);
        for (String solver : new Methods(ProductFormMethods.all()).ids()) {
            solve(model, solver)
                    .ifPresent(solution -> model.chains().stream()
                            .filter(chain -> solution.chain(chain.name()).throughput() > 0)
                            .forEach(chain -> {
                                double cycle = solution.stations().values().stream()
                                        .map(s -> s.chains().get(chain.name()))
                                        .filter(Objects::nonNull)
                                        .mapToDouble(v -> v.residenceTime().orElseThrow())
                                        .sum();
                                assertClose(
                                        solver,
                                        solution.chain(chain.name()).throughput() * cycle,
                                        chain.population().number().orElseThrow());
                            }));
        }
    }

    /** The solution of a small random model, or nothing after one of the few refusals that are allowed. */
    private static Optional<Solution> solve(Model model, String solver) {
        if (!isOfItsKind(model, solver)) {
            return Optional.empty();
        }
        try {
            return Optional.of(solution(model, solver));
        } catch (SolverRefusal refusal) {
            assertThat(refusal.getMessage())
                    .as(model.name())
                    .containsPattern("^mva .*precision|^simplex .*would take")
                    .containsPattern("Use [a-z-]+, which can");
            return Optional.empty();
        }
    }

    /** Whether a solver is documented to take a model. If it isn't, it must refuse for just that reason. */
    private static boolean isOfItsKind(Model model, String solver) {
        ClosedNetwork closed = new Reduction(Network.of(model), Cases.run()).closed();
        if (TAKE_ONE_CHAIN.contains(solver) && closed.chains() > 1) {
            assertRefuses(model, solver, "it takes one chain");
            return false;
        }
        if (TAKE_FIXED_RATES.contains(solver) && closed.hasLoadDependent()) {
            assertRefuses(model, solver, "it takes single servers and delays only");
            return false;
        }
        return true;
    }

    private static void assertRefuses(Model model, String solver, String reason) {
        assertThatThrownBy(() -> solution(model, solver))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining(reason)
                .hasMessageFindingMatch("Use [a-z-]+, which can");
    }

    /** A short limit keeps the suite quick. It goes by the estimate alone, so that a busy machine changes no outcome. */
    private static Solution solution(Model model, String solver) {
        // These would spend the longer limit on ever more digits before they refuse, as AdaptivePrecisionTest has them
        // do.
        boolean slowToRefuse = solver.equals("simplex")
                || (solver.equals("explicit") && model.name().equals("tiny-demands"));
        SolveOptions options = OPTIONS.withSolver(solver).withTimeLimit(slowToRefuse ? 1 : 10);
        Run run = new Run(options, Monitor.NONE).timedBy(() -> Double.MIN_VALUE);
        Solution solution = Engine.means(Network.of(model), run).solution(run.with(options));
        assertThat(solution.solver()).isIn(solver.equals("auto") ? Methods.REGISTERED.ids() : List.of(solver));
        return solution;
    }
}
