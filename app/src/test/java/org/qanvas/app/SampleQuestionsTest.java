package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.FlowEquivalent;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.app.cli.Shell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Network;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/**
 * Each sample's question, and its answer. The values come from closed forms, or from a separate program that sums the
 * product form or solves the Markov chain. A question whose words change must have its answer checked again.
 */
class SampleQuestionsTest {
    private record Question(String sample, String words, Consumer<Model> answer) {
        @Override
        public String toString() {
            return sample;
        }
    }

    static List<Question> questions() {
        return Stream.of(
                        productFormQuestions(),
                        questionsBeyondProductForm(),
                        List.of(staffingQuestion()),
                        simulatedQuestions())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Question> questionsBeyondProductForm() {
        return List.of(
                new Question("mg1", "raise the scv from 0.5 to 2. Why does the wait double", model -> {
                    is(model, "waitingTime(Server)", 1.75);
                    is(set(model, "scv(Server, jobs)", 2), "waitingTime(Server)", 3.5);
                }),
                new Question("priorities", "make its priority preemptive", model -> {
                    Station server = model.station("Server").orElseThrow();
                    Model preemptive =
                            model.with(server.withDetails(server.details().withPriority(PriorityRule.PREEMPTIVE)));
                    is(preemptive, "responseTime(urgent)", 0.625);
                    is(preemptive, "responseTime(bulk)", 85.0 / 12);
                }),
                new Question("production-line", "two more parts", model -> {
                    is(set(model, "capacity(Cut)", 6), "dropProbability(Cut)", 0.1659948190636342);
                    is(set(model, "capacity(Drill)", 3), "dropProbability(Cut)", 0.12968436452322954);
                    is(set(model, "capacity(Pack)", 3), "dropProbability(Cut)", 0.16647569191061157);
                }),
                new Question("thread-pool", "keeps the response time under 0.22 seconds", model -> {
                    is(set(model, "regionCapacity('Thread pool')", 3), "responseTime(requests)", 0.2462420744366692);
                    is(set(model, "regionCapacity('Thread pool')", 4), "responseTime(requests)", 0.20428459341323624);
                }),
                new Question(
                        "mm1k", "the smallest capacity that loses at most 1 %. Then raise lambda to 1.1", model -> {
                            isFewest(model, "capacity(Link)", "dropProbability(Link)", 0.01, 23, 0.00963118335880559);
                            is(
                                    set(set(model, "lambda", 1.1), "capacity(Link)", 100),
                                    "dropProbability(Link)",
                                    0.09091508847134652);
                        }),
                new Question("erlang-b", "the fewest lines that lose at most 1 %", model -> {
                    isFewest(model, "lines", "dropProbability(Trunk)", 0.01, 24, 0.008393505747855284);
                    Chain calls = model.chains().get(0);
                    is(
                            model.with(calls.withDetails(calls.details()
                                    .withShapes(Map.of("Trunk", TimeShape.of(ShapeKind.DETERMINISTIC))))),
                            "dropProbability(Trunk)",
                            0.04559321558981184);
                }));
    }

    /** A service level is within 1e-6, relatively. */
    private static Question staffingQuestion() {
        return new Question("call-centre", "the fewest agents that answer 80 % within 20 s", model -> {
            Metric level = Metric.parse("serviceLevel(Agents, 20)", model);
            Function<Model, GoalSeek.Outcome> staffing = centre ->
                    new GoalSeek(Target.parse("agents", centre), 18, 30, false, level, false, 0.8).run(centre, run());
            assertThat(level.in(level.solve(model, run())).orElseThrow())
                    .isCloseTo(0.7028470263549809, withinPercentage(1e-4));
            GoalSeek.Outcome found = staffing.apply(model);
            assertThat(found).matches(outcome -> outcome.met() && outcome.exact() && outcome.value() == 22);
            assertThat(found.metric()).isCloseTo(0.81984496848272, withinPercentage(1e-4));
            Chain calls = model.chains().get(0);
            assertThat(staffing.apply(
                                    model.with(calls.withDetails(calls.details().withPatience(Map.of()))))
                            .value())
                    .isEqualTo(25);
        });
    }

    private static List<Question> simulatedQuestions() {
        return List.of(
                new Question("load-balancer", "raise lambda from 1.4 to 1.6. Which rule loses least", model -> {
                    isNear(set(model, "lambda", 1.6), "responseTime(turns)", 3.843979766989912);
                    isNear(set(model, "lambda", 1.6), "responseTime(shortest)", 2.9557366176);
                }),
                new Question("quorum-read", "why does their load stay the same?", model -> {
                    isNear(set(model, "needed(Collect)", 1), "utilization('Replica 1')", 0.5);
                    isNear(set(model, "needed(Collect)", 3), "utilization('Replica 1')", 0.5);
                }));
    }

    private static List<Question> productFormQuestions() {
        return List.of(
                new Question(
                        "app-servers",
                        "fewest copies of App that keep the shoppers' response time under 0.3",
                        model -> assertThat(new GoalSeek(
                                                Target.parse("copies(App)", model),
                                                1,
                                                50,
                                                false,
                                                Metric.parse("responseTime(shoppers)", model),
                                                true,
                                                0.3)
                                        .run(model, run()))
                                .matches(found -> found.met()
                                        && found.value() == 4
                                        && Math.abs(found.metric() - 0.2943128878837743) < 1e-11)),
                new Question(
                        "bottleneck-switching",
                        "both stations above 95 %",
                        model -> assertThat(IntStream.rangeClosed(0, 40)
                                        .filter(jobs -> Stream.of("CPU", "Disk")
                                                .allMatch(name -> value(
                                                                set(model, "mix(compute)", jobs / 40.0),
                                                                "utilization(" + name + ")")
                                                        > 0.95)))
                                .containsExactlyElementsOf(
                                        IntStream.rangeClosed(13, 29).boxed().toList())),
                new Question("central-server", "equally busy. What happens if you speed up only one?", model -> {
                    assertThat(value(model, "utilization(Fast disk)"))
                            .isCloseTo(value(model, "utilization(Slow disk)"), within(1e-12));
                    is(set(model, "service(Fast disk, requests)", 0.015), "throughput(requests)", 4.81194557708451);
                }),
                new Question(
                        "class-switching", "raise p from 0.1 to 0.3. Why do the browsers' pages get faster", model -> {
                            is(set(model, "p", 0.3), "responseTime(browsers)", 0.318394708144559);
                            is(set(model, "p", 0.3), "queueLength(Database)", 9.568543830735209);
                        }),
                new Question(
                        "cluster-2-of-3",
                        "which repair time is worth shortening first?",
                        model -> assertThat(Sensitivity.of(model, "unavailability", run()).ranked().stream()
                                        .filter(one -> DisplayNames.of(one.target(), model)
                                                .startsWith("MTTR"))
                                        .findFirst()
                                        .orElseThrow())
                                .matches(first ->
                                        DisplayNames.of(first.target(), model).equals("MTTR of Node C")
                                                && Math.abs(first.elasticity().orElseThrow() - 0.72867) < 1e-5)),
                new Question(
                        "cpu-memory-hot",
                        "set the third rate to 3",
                        model -> is(set(model, "rate(Memory, 3)", 3), "availability", 0.6514657980456027)),
                new Question("cpu-memory", "halving the repair time of the CPU or of a module?", model -> {
                    is(set(model, "service(Repair, cpu)", 1), "availability", 0.7993811242908716);
                    is(set(model, "service(Repair, memory)", 0.5), "availability", 0.6923220856982474);
                }),
                new Question(
                        "flow-equivalent",
                        "Which results change?",
                        model -> is(
                                FlowEquivalent.of(model, List.of("CPU", "Disk 1", "Disk 2"), run())
                                        .model(),
                                "responseTime(jobs)",
                                value(model, "responseTime(jobs)"))),
                new Question(
                        "jackson",
                        "until a station is overloaded. Which one is it?",
                        model -> assertThatThrownBy(() -> Qanvas.solve(set(model, "rate", 30)))
                                .hasMessageStartingWith("Station 'Database'")
                                .hasMessageContaining("just under 20.8333")
                                .hasMessageNotContaining("just under 25")),
                new Question(
                        "machine-repair",
                        "fewest repairers for an availability of 0.95",
                        model -> assertThat(new GoalSeek(
                                                Target.parse("repairers", model),
                                                1,
                                                10,
                                                false,
                                                Metric.parse("availability", model),
                                                false,
                                                0.95)
                                        .run(model, run()))
                                .matches(found -> found.met()
                                        && found.value() == 3
                                        && Math.abs(found.metric() - 0.965318449391293) < 1e-12)),
                new Question("mixed", "The web throughput stays; what doesn't?", model -> {
                    is(set(model, "population(batch)", 9), "throughput(web)", 6);
                    assertThat(value(set(model, "population(batch)", 9), "responseTime(web)"))
                            .isGreaterThan(2 * value(model, "responseTime(web)"));
                }),
                new Question(
                        "mm1",
                        "from 0.8 to 0.9. Why does the response time double?",
                        model -> is(
                                set(model, "lambda", 0.9),
                                "responseTime(jobs)",
                                2 * value(model, "responseTime(jobs)"))),
                new Question("mmc", "double both the agents and the calls. Why do callers wait less?", model -> {
                    is(model, "mustWait", 0.5964324717874044);
                    is(set(set(model, "agents", 8), "rate", 1.6), "mustWait", 0.4576449254420161);
                }),
                new Question(
                        "moments",
                        "compare the bases of mom and multi-branched-mom",
                        model -> assertThat(Stream.of("mom", "multi-branched-mom")
                                        .map(solver -> solve(model, solver)
                                                .diagnostics()
                                                .get("basisSize")))
                                .containsExactly(2.0 * 3, 2.0 * 2)),
                new Question("multiserver-balanced", "for an error of 1 %?", model -> {
                    assertThat(Stream.of(4, 8).map(points -> error("periodic", points) < 0.01))
                            .containsExactly(false, true);
                    assertThat(Stream.of(64, 128).map(points -> error("published", points) < 0.01))
                            .containsExactly(false, true);
                }),
                new Question("multiserver-unbalanced", "before the throughput falls by 1 %?", model -> {
                    is(set(model, "servers(Q2)", 3), "throughput(c1)", 0.49961880995137764);
                    is(set(model, "servers(Q2)", 2), "throughput(c1)", 0.4696969696969697);
                }),
                new Question("mva-ld-fails", "lower the jobs until mva stops refusing", model -> {
                    assertThatThrownBy(() -> solve(model, "mva")).hasMessageContaining("loses precision");
                    assertThat(solve(set(model, "population(jobs)", 40), "mva").exact())
                            .isTrue();
                }),
                new Question(
                        "rate-shift",
                        "follow the convolution table to 418.5",
                        model -> assertThat(Math.exp(solve(model, "convolution")
                                        .logNormalizingConstant()
                                        .orElseThrow()))
                                .isCloseTo(418.5, within(1e-9))),
                new Question(
                        "replicated-data",
                        "which single failure causes most of the downtime?",
                        model -> assertThat(DownStates.likeliest(
                                                Engine.means(Network.of(model), run()),
                                                value(model, "unavailability"),
                                                1,
                                                run())
                                        .get(0))
                                .matches(first -> first.words().equals("Bus has failed") && first.share() > 0.5)),
                new Question("thrashing", "slide to 50 users and watch two humps appear", model -> {
                    assertThat(humps(model)).hasSize(1);
                    assertThat(humps(set(model, "population(users)", 50))).containsExactly(5, 29);
                }),
                new Question(
                        "three-tier",
                        "most users that keep the response time under a second",
                        model -> assertThat(new GoalSeek(
                                                Target.parse("population(users)", model),
                                                1,
                                                300,
                                                true,
                                                Metric.parse("responseTime(users)", model),
                                                true,
                                                1)
                                        .run(model, run())
                                        .value())
                                .isEqualTo(164)),
                new Question(
                        "time-sharing",
                        "find the knee. How does it move with the think time?",
                        model -> assertThat(Stream.of(10, 20)
                                        .map(think -> Bounds.knee(Network.of(set(model, "think", think)))
                                                .orElseThrow()
                                                .population()))
                                .containsExactly(11.0, 21.0)));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void hasItsAnswer(Question question) {
        Model model = Samples.model(question.sample() + ".json");
        assertThat(model.description()).contains(question.words());
        question.answer().accept(model);
    }

    @Test
    void everySampleIsAsked() {
        assertThat(questions().stream().map(question -> question.sample() + ".json"))
                .containsExactlyInAnyOrderElementsOf(SamplesTest.samples());
    }

    private static Run run() {
        return new Run(SolveOptions.DEFAULT, Monitor.NONE);
    }

    private static Model set(Model model, String target, double value) {
        return Target.parse(target, model).set(model, value);
    }

    private static Solution solve(Model model, String solver) {
        return Qanvas.solve(model, SolveOptions.DEFAULT.withSolver(solver).withDistributions(true));
    }

    private static double value(Model model, String metric) {
        return Metric.parse(metric, model).in(Qanvas.solve(model)).orElseThrow();
    }

    private static void is(Model model, String metric, double expected) {
        assertThat(value(model, metric)).as(metric).isCloseTo(expected, withinPercentage(1e-7));
    }

    private static void isFewest(Model model, String target, String metric, double atMost, int fewest, double reached) {
        GoalSeek.Outcome found = new GoalSeek(
                        Target.parse(target, model), 1, 50, false, Metric.parse(metric, model), true, atMost)
                .run(model, run());
        assertThat(found).matches(outcome -> outcome.met() && outcome.exact() && outcome.value() == fewest);
        assertThat(found.metric()).isCloseTo(reached, withinPercentage(1e-7));
    }

    /** Within two half-widths, which is four standard errors. */
    private static void isNear(Model model, String name, double expected) {
        Metric metric = Metric.parse(name, model);
        Solution solution = metric.solve(model, new Run(SolveOptions.DEFAULT.withPrecision(0.05), Monitor.NONE));
        Interval interval = metric.interval(solution).orElseThrow();
        assertThat(metric.in(solution).orElseThrow())
                .as(name)
                .isCloseTo(expected, within(interval.high() - interval.low()));
    }

    private static double error(String rule, int points) {
        return Shell.run(
                        "convergence",
                        Shell.sample("multiserver-balanced"),
                        "--rule",
                        rule,
                        "--points",
                        Integer.toString(points),
                        "--format",
                        "json")
                .json()
                .at("/rows/0/relativeError")
                .asDouble();
    }

    private static List<Integer> humps(Model model) {
        double[] p = solve(model, "auto")
                .station("Server")
                .distribution()
                .orElseThrow()
                .probabilities();
        return IntStream.range(1, p.length - 1)
                .filter(n -> p[n] > p[n - 1] && p[n] > p[n + 1])
                .boxed()
                .toList();
    }
}
