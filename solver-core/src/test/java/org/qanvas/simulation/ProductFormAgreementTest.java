package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.qanvas.Qanvas;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.Simulated;
import org.qanvas.util.Maps;

/** On random models with product form, the simulation agrees with the exact solvers. */
class ProductFormAgreementTest {
    private static final SolveOptions ROUGH = Simulated.QUICK
            .withPrecision(0.15)
            .withDistributions(true)
            .withFocus(List.of(Figure.ofSystem(Figure.THROUGHPUT)));

    private static final List<TimeShape> SHAPES = List.of(
            TimeShape.EXPONENTIAL,
            TimeShape.of(ShapeKind.ERLANG).with(TimeShape.PHASES, Quantity.of(3)),
            TimeShape.of(ShapeKind.HYPEREXPONENTIAL).with(TimeShape.SCV, Quantity.of(2)),
            TimeShape.of(ShapeKind.UNIFORM).with(TimeShape.SCV, Quantity.of(0.2)));

    @Property(tries = 15, seed = "15")
    void givenByVisits(@ForAll long seed) {
        assertAgrees(varied(RandomModels.closed(seed, 4, 3, 3), seed));
    }

    @Property(tries = 15, seed = "15")
    void routedOpenClosedOrMixed(@ForAll long seed, @ForAll @IntRange(max = 2) int openChains) {
        assertAgrees(varied(RandomModels.routed(seed, openChains), seed));
    }

    /** Gives a model disciplines, copies and shapes that keep its product form, and a measure. */
    private static Model varied(Model plain, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Model model = plain.withMeasures(Map.of("both", "n(S0) * n(S0, c0)"));
        // Under last come, first served, a job that comes straight back would keep those below it waiting for ever.
        boolean everyJobLeaves = plain.chains().stream()
                .allMatch(chain -> chain.service().values().stream()
                                .filter(time -> time.number().orElseThrow() > 0)
                                .count()
                        > 1);
        for (Station station : plain.stations()) {
            Station copied =
                    station.withDetails(station.details().withCopies(Quantity.of(random.nextInt(4) == 0 ? 2 : 1)));
            model = model.with(
                    station.kind() == Station.Kind.QUEUE && everyJobLeaves && random.nextBoolean()
                            ? copied.withDiscipline(Station.Discipline.LCFS)
                            : copied);
        }
        for (Chain chain : plain.chains()) {
            model = model.with(chain.withDetails(chain.details()
                    .withShapes(Maps.transform(
                            chain.service(), station -> station, time -> SHAPES.get(random.nextInt(SHAPES.size()))))));
        }
        return model;
    }

    private static void assertAgrees(Model model) {
        Solution exact = Qanvas.solve(model, SolveOptions.DEFAULT.withDistributions(true));
        Solution simulated = Qanvas.solve(model, ROUGH);
        List<Figure> shared = simulated.details().intervals().keySet().stream()
                .filter(figure -> exact.value(figure).isPresent() && !isOfARareState(figure, exact))
                .toList();

        assertThat(exact.exact()).isTrue();
        assertThat(shared)
                .contains(
                        Figure.ofMeasure("both"),
                        Simulated.responseOf("c0"),
                        Figure.ofStation("S0", Figure.UTILIZATION));
        shared.forEach(figure ->
                Simulated.assertNear(simulated, figure, exact.value(figure).orElseThrow()));
    }

    /** A state that a short run sees once or twice has an interval that is right only roughly. */
    private static boolean isOfARareState(Figure figure, Solution exact) {
        return figure.path().contains("distribution") && exact.value(figure).orElseThrow() < 0.01;
    }
}
