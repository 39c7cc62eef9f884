package org.qanvas.productform.solver.moments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;

/** The method of moments against the paper's basis sizes, a singular case, and a listing of all states. */
class MomentsTest {
    private static Solution solve(Model model, String solver, int branching) {
        return Qanvas.solve(model, SolveOptions.DEFAULT.withSolver(solver).withBranching(branching));
    }

    @ParameterizedTest
    @CsvSource({"mom, 1, 140", "multi-branched-mom, 1, 80", "multi-branched-mom, 4, 16"})
    void reportsThePapersBasisSizes(String solver, int branching, double size) {
        Solution solution = solve(Cases.model("large/4x60-four-queues"), solver, branching);
        assertThat(solution.diagnostics()).containsEntry("basisSize", size);
        Cases.assertMatches("large/4x60-four-queues", solution);
    }

    @Test
    void solvesTheSingularCaseOfAThousandJobs() {
        Cases.assertMatches("large/4x250-fixed", Cases.solve(Cases.model("large/4x250-fixed"), "multi-branched-mom"));
    }

    @Property(tries = 75, seed = "4")
    void everyBranchingAgreesWithAListing(@ForAll long seed) {
        Model random = RandomModels.closed(seed, 5, 4, 2);
        Model model = random.withStations(random.stations().stream()
                .map(s -> s.kind() == Station.Kind.DELAY ? s : Station.queue(s.name()))
                .toList());
        Listing listing = new Listing(model);
        IntStream.of(1, 2, 5).forEach(branching -> listing.assertAgrees(solve(model, "multi-branched-mom", branching)));
    }
}
