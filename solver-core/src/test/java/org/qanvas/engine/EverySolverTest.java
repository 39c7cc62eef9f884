package org.qanvas.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;

/** The suite that every solver in the registry must pass. */
class EverySolverTest {
    private static final SolveOptions OPTIONS =
            SolveOptions.DEFAULT.withDistributions(true).withTimeLimit(10);
    private static final Set<String> TAKE_EVERY_CASE = Set.of("auto", "convolution", "dac", "norlund-rice");

    private static List<String> exactSolvers() {
        return Solvers.ids().stream()
                .filter(id -> id.equals("auto") || Solvers.byId(id).isExact())
                .toList();
    }

    static Stream<Arguments> solversAndCases() {
        return exactSolvers().stream()
                .flatMap(id -> Cases.in("small", "textbook").stream().map(name -> Arguments.of(id, name)));
    }

    @ParameterizedTest
    @MethodSource("solversAndCases")
    void matchesTheReferenceOrRefusesWithReason(String solver, String name) {
        solve(Cases.model(name), solver).ifPresent(solution -> Cases.assertMatches(name, solution));
    }

    @Property(tries = 250, seed = "1")
    void agreesWithAListingOfAllStates(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 4, 3, 4);
        Listing listing = new Listing(model);
        exactSolvers().forEach(solver -> solve(model, solver).ifPresent(listing::assertAgrees));
    }

    @Property(tries = 40, seed = "2")
    void agreesWithConvolutionUpToTwentyFourJobs(@ForAll long seed) {
        int chains = 1 + Math.floorMod(seed, 4);
        Model model = RandomModels.closed(seed, 4, chains, 24 / chains);
        Solution expected = Cases.solve(model, "convolution");
        exactSolvers().stream()
                .filter(solver -> !solver.equals("simplex"))
                .forEach(solver ->
                        solve(model, solver).ifPresent(solution -> Cases.assertSameMeans(solution, expected)));
    }

    @Property(tries = 60, seed = "3")
    void keepsLittlesLaw(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 4, 3, 4);
        for (String solver : Solvers.ids()) {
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

    /** The solution, or nothing after a refusal that this solver is allowed. */
    private static Optional<Solution> solve(Model model, String solver) {
        try {
            Solution solution = Qanvas.solve(
                    model, (solver.equals("simplex") ? OPTIONS.withTimeLimit(1) : OPTIONS).withSolver(solver));
            assertThat(solution.solver()).isIn(solver.equals("auto") ? Solvers.ids() : List.of(solver));
            return Optional.of(solution);
        } catch (SolverRefusal refusal) {
            String reason = refusal.getMessage();
            boolean small = model.stations().size() <= 4 && Network.of(model).population() <= 24;
            assertThat(solver).as(reason).isNotIn(TAKE_EVERY_CASE);
            assertThat(reason).containsPattern("Use [a-z-]+, which can");
            if (small && !reason.contains("it takes")) {
                assertThat(solver + ": " + reason)
                        .as(model.name())
                        .containsPattern("^mva: .*precision|^simplex: .*would take");
            }
            return Optional.empty();
        }
    }
}
