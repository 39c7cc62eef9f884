package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.Fixtures;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;

class GoalViewModelTest extends WorkspaceTest {
    private final WhatIfViewModel whatIf = shown(new WhatIfViewModel(workspace));
    private final GoalViewModel goal = whatIf.goal();

    @BeforeEach
    void turnToTheGoalSeek() {
        whatIf.mode().set(WhatIfViewModel.Mode.GOAL_SEEK);
    }

    private String question() {
        return Stream.of(goal.extreme(), goal.target(), goal.metric(), goal.relation())
                        .map(WorkspaceTest::chosenLabel)
                        .collect(Collectors.joining(" | "))
                + " | " + goal.from().text() + " to " + goal.to().text();
    }

    private GoalAnswer answer() {
        return goal.answer().get();
    }

    @Test
    void findsAndAppliesTheMostUsers() {
        open(thinkingUsers(1));
        assertThat(question()).isEqualTo("the most | Jobs in users | Response time of users | at most | 1 to 1000");
        assertThat(answer().detail()).startsWith("Type the goal");
        goal.limit().enter("2500 ms");
        assertThat(goal.stale().get()).isTrue();
        settle();
        assertThat(answer().headline()).isEqualTo("Jobs in users: 3");
        assertThat(answer().detail()).isEqualTo("Response time of users is 2.2 s there.");
        goal.apply();
        assertThat(model()).isEqualTo(thinkingUsers(3));
    }

    @Test
    void saysWhenTheRangeIsTooShortOrNothingMeetsTheGoal() {
        open(thinkingUsers(1));
        enter(goal.to(), "2");
        enter(goal.limit(), "2.5");
        assertThat(answer().headline()).isEqualTo("Jobs in users: 2 or more");
        enter(goal.limit(), "0.5");
        assertThat(answer().headline()).isEqualTo("Nothing from 1 to 2 meets the goal");
        assertThat(answer().detail()).isEqualTo("The nearest is 1. Response time of users is 1 s there.");
        assertThat(answer().isMet()).isFalse();
        enter(goal.from(), "5");
        assertThat(answer())
                .isEqualTo(GoalAnswer.saying("The range from 5 to 2 is empty. Let it start at the smaller number."));
    }

    @Test
    void plottingSavesASweepPastTheAnswerAndTurnsToIt() {
        open(thinkingUsers(1));
        enter(goal.to(), "10");
        enter(goal.limit(), "2.5");
        goal.plot();
        assertThat(resultOf(whatIf)).isEqualTo(WhatIfViewModel.Mode.SWEEP);
        assertThat(model().whatIf().sweeps())
                .containsExactly(new WhatIf.Sweep(List.of("population(users)=1:5:1"), "responseTime(users)"));
    }

    @Test
    void serversAndUnitsAreWantedFew() {
        open(thinkingUsers(1));
        choose(goal.target(), "Servers at Server");
        assertThat(question()).isEqualTo("the fewest | Servers at Server | Response time of users | at most | 1 to 50");
        enter(goal.limit(), "1");
        openSample("cpu-memory");
        assertThat(question()).isEqualTo("the fewest | modules | availability | at least | 1 to 50");
        assertThat(goal.limit().text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Availability, at least",
        "Nines, at least",
        "Mean up time, at least",
        "Throughput of users, at least",
        "Throughput at Server, at least",
        "throughputOfHits, at least",
        "Unavailability, at most",
        "Mean down time, at most",
        "Utilization at Server, at most",
        "waiting, at most"
    })
    void suggestsTheBetterSideOfAResult(String result, String relation) {
        open(thinkingUsers(1)
                .withSystemUp("n(Server) < 1")
                .withMeasures(Map.of("waiting", "n(Server)", "throughputOfHits", "n(Think)")));
        choose(goal.metric(), "Response time of users");
        choose(goal.metric(), result);
        assertThat(chosenLabel(goal.relation())).isEqualTo(relation);
    }

    @Test
    void aLineIsStaffedByItsServiceLevelAndAShareNeedsNoPerCentSign() {
        open(Fixtures.callCentre());
        assertThat(question())
                .isEqualTo("the fewest | Servers at Agents | Service level at Agents | at least | 1 to 50");
        enter(goal.number().entry(), "20 seconds");
        enter(goal.limit(), "79");
        assertThat(goal.number().entry().text()).isEqualTo("20 s");
        assertThat(goal.limit().text()).isEqualTo("79 %");
        assertThat(answer().headline()).isEqualTo("Servers at Agents: 13");
        assertThat(answer().search().orElseThrow().sweep().vary()).containsExactly("servers(Agents)=11:18:1");

        enter(goal.limit(), "120");
        assertThat(answer().detail()).contains("from 0 to 100 %");
    }

    @Test
    void aModelMayHaveNothingToSeek() {
        open(Model.named("")
                .with(Station.delay("Think"))
                .with(Chain.open("jobs", 1).withService("Think", 1)));
        assertThat(answer().detail()).startsWith("This model has no whole number to seek");
    }
}
