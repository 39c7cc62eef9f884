package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.edit.Components;
import org.qanvas.edit.UpCondition;
import org.qanvas.engine.Engine;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.MarkovModel;
import org.qanvas.testing.RandomModels;

class AvailabilityTest {
    private static Availability of(Model model) {
        return Qanvas.solve(model).availability().orElseThrow();
    }

    @Test
    void givesTheFiguresOfTheColdSpare() {
        Availability figures = of(Cases.model("small/cpu-memory-cold-spare").withText("", "", "Hours"));
        assertClose("availability", figures.availability(), 1550 / 2323.0);
        assertClose("frequency", figures.failureFrequency().orElseThrow(), 315 / 2323.0);
        assertClose("up", figures.meanUpTime().orElseThrow(), 1550 / 315.0);
        assertClose("down", figures.meanDownTime().orElseThrow(), 773 / 315.0);
        assertClose("downtime", figures.downtimePerYear().orElseThrow(), 8766 * 773 / 2323.0);
    }

    @Test
    void aRareOutageKeepsItsDigits() {
        Solution solution = Qanvas.solve(Cases.model("small/rare-failures"));
        assertThat(solution.measure("unavailability")).isLessThan(1e-14);
        assertClose(
                "unavailability",
                solution.availability().orElseThrow().unavailability(),
                solution.measure("unavailability"));
    }

    @Property(tries = 80, seed = "6")
    void frequenciesAgreeWithTheMarkovChain(@ForAll long seed) {
        Model model = RandomModels.routed(seed);
        model = model.withSystemUp(List.of("n(S0) >= 1", "n(S0, c0) + n(S1) < 3", "n(S1, c1) == 0 or n(S2) > n(S0)")
                .get(Math.floorMod(seed, 3)));
        MarkovModel chain = new MarkovModel(model);
        assertClose("unavailability", of(model).unavailability(), chain.unavailability());
        assertClose("frequency", of(model).failureFrequency().orElseThrow(), chain.repairFrequency());
    }

    @Test
    void aStationThatTakesNoTimeIsPassedThrough() {
        String text =
                "{systemUp: 'n(A) > 0', stations: [{name: 'A'}, {name: 'Switch'}, {name: 'B'}], chains: [{name: 'c', population: 1, service: {A: 4, Switch: 0, B: 1}, routing: {A: {Switch: 1}, Switch: {A: 0.5, B: 0.5}, B: {A: 1}}}]}";
        assertClose("mean up time", of(Cases.parse(text)).meanUpTime().orElseThrow(), 8);
    }

    @Test
    void anOpenQueueIsUpForItsIdlePeriod() {
        Availability figures = of(
                Cases.parse(
                        "{systemUp: 'n(A) == 0', stations: [{name: 'A'}], chains: [{name: 'c', arrivalRate: 0.25, service: {A: 2}}]}"));
        assertClose("idle period", figures.meanUpTime().orElseThrow(), 4);
        assertClose("busy period", figures.meanDownTime().orElseThrow(), 1 / (0.5 - 0.25));
    }

    @Test
    void visitsToThreeStationsTellNoFrequency() {
        Solution solution = Qanvas.solve(Cases.model("small/rate-shift-example").withSystemUp("n(Queue) < 3"));
        assertThat(solution.availability().orElseThrow().failureFrequency()).isEmpty();
        assertThat(solution.notes()).anyMatch(note -> note.contains("'jobs' a routing"));
    }

    @Test
    void aModelWithTooManyStatesGetsTheirNumberAndARemedy() {
        Model model = Components.addFacility(Model.named(""), Station.queue("Repair"));
        for (int g = 0; g < 30; g++) {
            model = Components.addGroup(model, Station.queue("G" + g));
        }
        Model large = model;
        assertThatThrownBy(() -> Qanvas.solve(large))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContainingAll("2.1e14 states", "reduce the 30 chains");
    }

    @Test
    void tellsTheLikeliestDownStatesInWords() {
        Solved solved = Engine.means(Network.of(Cases.model("small/cpu-memory-cold-spare")), Cases.run());
        List<DownStates.DownState> states = DownStates.likeliest(solved, 773 / 2323.0, 10, Cases.run());
        assertThat(states.get(0).words()).isEqualTo("CPU holds no job");
        assertClose("likeliest", states.get(0).probability(), 500 / 2323.0);
        assertClose(
                "shares",
                states.stream().mapToDouble(DownStates.DownState::share).sum(),
                1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "up(A) and up('B, or up(C)')",
                "up(A) or up(B)",
                "(up(A) and up(B)) and (up(A) or up(C)) and atleast(2, up(A), up(B), up('it''s')) and (up(D))"
            })
    void aBuiltConditionReadsBack(String formula) {
        assertThat(UpCondition.parse(formula).orElseThrow()).hasToString(formula);
    }

    @Test
    void aTypedConditionIsNotMistakenForABuiltOne() {
        assertThat(UpCondition.parse("up(A) and up(B) or up(C)")).isEmpty();
    }
}
