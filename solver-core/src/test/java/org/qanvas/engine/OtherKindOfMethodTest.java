package org.qanvas.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Convergence;
import org.qanvas.analysis.Explanation;
import org.qanvas.analysis.LoadDependentDemand;
import org.qanvas.analysis.Metric;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.network.Workload;
import org.qanvas.productform.PopulationSeries;
import org.qanvas.productform.ProductFormMethods;
import org.qanvas.productform.ProductFormSolved;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

/** The engine with a method that needs no product form beside those that do. */
class OtherKindOfMethodTest {
    private static final Model UNEQUAL_FCFS = Model.named("two kinds of job")
            .with(Station.queue("Desk").withDiscipline(Station.Discipline.FCFS))
            .with(Chain.closed("short", 1).withService("Desk", 1))
            .with(Chain.closed("long", 1).withService("Desk", 3));
    private static final Model EQUAL_FCFS =
            UNEQUAL_FCFS.with(Chain.closed("long", 1).withService("Desk", 1));
    private static final Methods METHODS =
            new Methods(Stream.concat(ProductFormMethods.all().stream(), Stream.of(new TakingTurns()))
                    .toList());

    /** At a lone first-come-first-served queue closed jobs take turns, so a round takes the sum of their times. */
    private static final class TakingTurns implements Method {
        @Override
        public Profile profile() {
            return new Profile(
                    "taking-turns",
                    "one queue",
                    Set.of(Obstacle.Kind.UNEQUAL_FCFS_TIMES),
                    Accuracy.AS_PROMISED,
                    Set.of(Capability.AUTOMATIC));
        }

        @Override
        public Assessment assess(PreparedNetwork network, Run run) {
            return Assessment.costing(this, Cost.FREE, run.options());
        }

        @Override
        public Solved solve(PreparedNetwork prepared, Run run) {
            List<Workload> chains = prepared.network().chains();
            double round = chains.stream()
                    .mapToDouble(chain -> chain.population() * chain.demand(0))
                    .sum();
            Map<String, ChainResult> results = chains.stream()
                    .collect(Collectors.toMap(
                            Workload::name,
                            chain -> new ChainResult(
                                    chain.population() / round, OptionalDouble.of(round), OptionalDouble.of(round))));
            return new MeansOnly(
                    prepared.network(),
                    new Solution(
                            id(),
                            true,
                            prepared.elapsedSeconds(),
                            OptionalDouble.empty(),
                            results,
                            Map.of(),
                            Map.of(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty(),
                            Map.of(),
                            run.sentences(),
                            SolutionDetails.NONE.withNotes(run.notes())));
        }
    }

    private record MeansOnly(Network network, Solution means) implements Solved {}

    private static MethodRunner runner(Model model, SolveOptions options) {
        return new MethodRunner(METHODS, Network.of(model), new Run(options, Monitor.NONE));
    }

    private static void assertRejectsTheDesk(ThrowingCallable work) {
        assertThatExceptionOfType(ModelException.class)
                .isThrownBy(work)
                .satisfies(fault -> assertThat(fault.problems()).singleElement().satisfies(problem -> {
                    assertThat(problem.details().cause()).isEqualTo(Cause.NO_PRODUCT_FORM);
                    assertThat(problem.element()).isEqualTo(Element.station("Desk"));
                }));
    }

    @Test
    void aNetworkListsItsObstacles() {
        assertThat(Network.of(EQUAL_FCFS).obstacles()).isEmpty();
        assertThat(Network.of(UNEQUAL_FCFS).obstacles())
                .extracting(Obstacle::kind, Obstacle::element)
                .containsExactly(tuple(Obstacle.Kind.UNEQUAL_FCFS_TIMES, Element.station("Desk")));
    }

    @Test
    void autoChoosesAMethodThatOvercomesTheObstacle() {
        Solution solution = runner(UNEQUAL_FCFS, SolveOptions.DEFAULT).solution();

        assertThat(solution.solver()).isEqualTo("taking-turns");
        assertThat(solution.chain("short").throughput()).isEqualTo(0.25);
        assertThat(solution.details().notes()).extracting(Note::cause).containsExactly(Cause.SOLVER_CHOICE);
    }

    @Test
    void withNoSuchMethodTheObstacleIsAnError() {
        assertRejectsTheDesk(() ->
                new MethodRunner(new Methods(ProductFormMethods.all()), Network.of(UNEQUAL_FCFS), Cases.run()).means());
    }

    @Test
    void aProductFormSolverThatIsNamedRejectsTheObstacle() {
        for (Method method : ProductFormMethods.all()) {
            assertRejectsTheDesk(() -> runner(UNEQUAL_FCFS, SolveOptions.DEFAULT.withSolver(method.id()))
                    .means());
        }
    }

    @Test
    void assessmentsPointAtTheObstacle() {
        Map<Boolean, List<Assessment>> byAcceptance = METHODS.assess(Network.of(UNEQUAL_FCFS), Cases.run()).stream()
                .collect(Collectors.partitioningBy(Assessment::accepts));

        assertThat(byAcceptance.get(true))
                .extracting(assessment -> assessment.method().id())
                .containsExactly("taking-turns");
        assertThat(byAcceptance.get(false))
                .extracting(assessment -> assessment.refusal().orElseThrow().element())
                .containsOnly(Element.station("Desk"));
    }

    @Test
    void itsMeansNeverComeWithProductFormStates() {
        SolveOptions named = SolveOptions.DEFAULT.withSolver("taking-turns");
        List<MethodRunner> askingForStates = List.of(
                runner(EQUAL_FCFS, named.withDistributions(true)),
                runner(EQUAL_FCFS, named.withJoint(SolveOptions.Joint.AGGREGATE, List.of())),
                runner(EQUAL_FCFS.withMeasures(Map.of("busy", "n(Desk) > 0")), named),
                runner(EQUAL_FCFS.withSystemUp("n(Desk) > 0"), named));

        for (MethodRunner runner : askingForStates) {
            assertThatExceptionOfType(SolverRefusal.class)
                    .isThrownBy(runner::solution)
                    .returns(Cause.UNSUPPORTED, SolverRefusal::cause);
        }
    }

    @Test
    void aStudyThatNeedsProductFormRefusesItsResult() {
        Solved solved = runner(UNEQUAL_FCFS, SolveOptions.DEFAULT).means();

        assertThatExceptionOfType(SolverRefusal.class)
                .isThrownBy(() -> ProductFormSolved.require(solved, "Sensitivity"))
                .returns(Cause.NO_PRODUCT_FORM, SolverRefusal::cause);
    }

    @Test
    void noStudyAppliesAProductFormFormulaToIt() {
        Network network = Network.of(UNEQUAL_FCFS);

        assertThat(Bounds.of(network, Metric.of(Metric.Kind.THROUGHPUT, "short")))
                .isEmpty();
        assertThat(PopulationSeries.upTo(network, Cases.run())).isEmpty();
        assertThat(LoadDependentDemand.of(network, 0, Cases.run())).isEmpty();
        assertRejectsTheDesk(() -> new Convergence(network, Cases.run()));
        assertThat(Explanation.solversFor(network, Cases.run())).containsExactly("markov");
    }
}
