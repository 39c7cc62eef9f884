package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Metric;
import org.qanvas.expression.Expression;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;

/** Edits of a model with junctions, regions and the other fields beyond product form. */
class GeneralEditsTest {
    private static final Model GENERAL = GeneralTargetsTest.GENERAL;
    private static final Chain SEARCH = GENERAL.chain("search").orElseThrow();
    private static final int EDITS_IN_A_ROW = 5;

    private static String row(Model model, String from) {
        return model.chain("search").orElseThrow().routing().row(from).toString();
    }

    private static String effects(Model after) {
        return String.join(" ", SideEffects.of(GENERAL, after));
    }

    private static Model valid(Model model) {
        return Network.of(model).model();
    }

    @Test
    void aForksLinksKeepTheirTasksAndANewOneGetsOne() {
        Model model = GENERAL.with(Station.delay("Cache"));
        Model added = Junctions.edit(model, SEARCH, chain -> Links.add(chain, new Routing.Link("Split", "Cache")));
        assertThat(row(added, "Split")).isEqualTo("{Index=1, Shard=tasks, Cache=1}");
        Model spliced = Junctions.edit(
                model, SEARCH, chain -> Links.splice(chain, new Routing.Link("Split", "Shard"), "Cache"));
        assertThat(row(valid(spliced), "Split")).isEqualTo("{Index=1, Cache=tasks}");
    }

    @Test
    void aDrawnForkTakesNoTimeAndSendsATaskAlongEachLink() {
        Model model = Cases.parse("""
        {stations: [{name: 'F', kind: 'fork'}, {name: 'A', kind: 'queue'}, {name: 'B', kind: 'queue'},
                    {name: 'J', kind: 'join'}], chains: [{name: 'search', arrivalRate: 0.1}]}""");
        for (String link : List.of("FA", "FB", "AJ", "BJ")) {
            model = Junctions.edit(
                    model,
                    model.chains().get(0),
                    chain -> Links.add(chain, new Routing.Link(link.substring(0, 1), link.substring(1))));
        }
        assertThat(row(valid(model), "F")).isEqualTo("{A=1, B=1}");
        assertThat(Placeholders.of(model.chains().get(0))).containsExactly("A", "B");
    }

    @Test
    void aChainGivenByVisitsPassesARouterAndKeepsThem() {
        Model model = Cases.parse("""
        {stations: [{name: 'R', kind: 'router'}, {name: 'A', kind: 'queue'}],
         chains: [{name: 'c', population: 2, service: {A: 1}, visits: {A: 4}}]}""");
        Model passing = Junctions.edit(model, model.chains().get(0), chain -> Links.visiting(chain, "R"));
        Cases.assertClose("throughput", Qanvas.solve(passing).chain("c").throughput(), 0.25);
    }

    @Test
    void aDeletedStationTakesItsBranchOrShortensIt() {
        Model fewer = valid(StationFragments.without(GENERAL, List.of("Index")));
        assertThat(row(fewer, "Split")).isEqualTo("{Shard=tasks}");
        Model longer = Junctions.edit(
                GENERAL.with(Station.delay("Cache")),
                SEARCH,
                chain -> Links.splice(chain, new Routing.Link("Shard", "Merge"), "Cache"));
        assertThat(row(valid(StationFragments.without(longer, List.of("Shard"))), "Split"))
                .isEqualTo("{Index=1, Cache=tasks}");
    }

    @Test
    void withoutAForkAndItsJoinJobsGoWhereTheTasksDid() {
        Model plain = valid(StationFragments.without(GENERAL, List.of("Split", "Merge")));
        Cases.assertClose(
                "share", Target.parse("probability(Web, Shard, search)", plain).value(plain), 2 / 3.0);
    }

    @Test
    void deletingSaysWhatElseWent() {
        assertThat(effects(StationFragments.without(GENERAL, List.of("Disk"))))
                .contains("The region Back no longer holds Disk.");
        assertThat(effects(StationFragments.without(GENERAL, List.of("CPU", "Disk"))))
                .contains("The region Back went with CPU and Disk.");
        assertThat(effects(valid(StationFragments.withoutChain(GENERAL, "buy"))))
                .isEqualTo("Jobs of browse no longer change to buy at Users.");
        assertThat(effects(Renames.rename(GENERAL, Element.chain("buy"), "pay")))
                .isEmpty();
        assertThat(effects(Regions.without(GENERAL, "Back"))).isEmpty();
    }

    @Test
    void anotherKindOfStationKeepsOnlyWhatApplies() {
        Model router = valid(StationKinds.changed(GENERAL, "Web", StationKinds.Kind.ROUTER));
        assertThat(effects(router))
                .startsWith("As a router, Web loses its service time, shape, copies, capacity and 3 more.");
        assertThat(Placeholders.count(StationKinds.changed(router, "Web", StationKinds.Kind.QUEUE)))
                .isEqualTo(2);
        assertThat(effects(valid(StationKinds.changed(GENERAL, "Web", StationKinds.Kind.DELAY))))
                .isEqualTo("As a delay, Web loses its discipline, priority rule and patience.");
        Model fork = StationKinds.changed(GENERAL, "Balancer", StationKinds.Kind.FORK);
        assertThat(row(fork, "Balancer")).isEqualTo("{Web=1, Spare=1}");
        assertThat(effects(fork))
                .contains("now send tasks from Balancer to Web and Spare.", "rule for choosing a link");
        assertThat(row(
                        valid(StationKinds.changed(GENERAL, "Split", StationKinds.Kind.ROUTER)
                                .with(Station.junction("Merge", Junction.ROUTER))),
                        "Split"))
                .isEqualTo("{Index=0.5, Shard=0.5}");
    }

    @Test
    void aDuplicateHasTheFieldsAndTheRegionOfItsOriginal() {
        Duplicates.Result web = Duplicates.stations(GENERAL, List.of("Web"));
        assertThat(Target.parse("patience(Web2, search)", valid(web.model())).value(web.model()))
                .isEqualTo(4);
        assertThat(web.sentence()).contains("The region Front holds Web2 too");
        Duplicates.Result shard = Duplicates.stations(GENERAL, List.of("Shard"));
        assertThat(row(valid(shard.model()), "Split")).isEqualTo("{Index=1, Shard=tasks, Shard2=tasks}");
        assertThat(shard.sentence()).contains("more tasks");
        assertThat(Regions.names(valid(
                        Duplicates.stations(GENERAL, List.of("Web", "Spare")).model())))
                .containsExactly("Front", "Back", "Front2");
    }

    @Test
    void aJoinIsDuplicatedOnlyWithEverythingFromItsFork() {
        Duplicates.Result alone = Duplicates.stations(GENERAL, List.of("Merge"));
        assertThat(row(valid(alone.model()), "Index")).isEqualTo("{Merge=1}");
        assertThat(alone.sentence()).contains("don't visit Merge2");
        assertThat(row(
                        valid(Duplicates.stations(GENERAL, List.of("Split", "Index", "Shard", "Merge"))
                                .model()),
                        "Index2"))
                .isEqualTo("{Merge2=1}");
    }

    @Test
    void pastingConvertsPatienceAndBringsWholeRegions() {
        Model copy = StationFragments.copy(GENERAL, List.of("Balancer", "Web", "Spare"));
        Model other = valid(Pasting.of(Model.named("other").withText("other", "", "ms"), copy)
                .model());
        assertThat(Target.parse("patience(Web, search)", other).value(other)).isEqualTo(4000);
        assertThat(Regions.names(other)).containsExactly("Front");
        Model same = Pasting.of(GENERAL, copy).model();
        assertThat(Regions.named(same, "Front2").orElseThrow().stations()).containsExactly("Web2", "Spare2");
        assertThat(Target.parse("scv(Web2, search)", same).value(same)).isEqualTo(2);
    }

    @Test
    void aRegionIsMadeAndRenamedInItsSlidersAndBaselines() {
        CapacityRegion made = Regions.around(GENERAL, List.of("Disk", "CPU"));
        assertThat(made.stations()).containsExactly("CPU", "Disk");
        assertThat(Regions.around(Regions.with(GENERAL, made), List.of("CPU")).name())
                .isEqualTo("Region2");
        Model kept = GENERAL.withWhatIf(GENERAL.whatIf().withScenarios(List.of(new WhatIf.Scenario("old", GENERAL))));
        Model renamed = Regions.rename(kept, "Back", "Pool");
        assertThat(renamed.whatIf().sliders()).contains("regionCapacity(Pool)");
        assertThat(Regions.names(renamed.whatIf().scenarios().get(0).model())).containsExactly("Front", "Pool");
        assertThatThrownBy(() -> Regions.rename(GENERAL, "Back", "Front")).hasMessageContaining("taken");
    }

    @Test
    void aBaselineBringsItsOwnRegions() {
        assertThat(BaselineRestoration.of(Regions.without(GENERAL, "Front"), GENERAL)
                        .model()
                        .details()
                        .regions())
                .isEqualTo(GENERAL.details().regions());
    }

    @Test
    void renamingEverythingLeavesNoOldName() {
        Model model = GENERAL;
        for (Element.Type type : Element.Type.values()) {
            for (String name : Renames.names(GENERAL, type)) {
                model = Renames.rename(model, new Element(type, name), name + " 'x'");
            }
        }
        Model renamed = valid(model);
        assertThat(Target.all(renamed).stream().map(target -> target.value(renamed)))
                .containsExactlyElementsOf(Target.all(GENERAL).stream()
                        .map(target -> target.value(GENERAL))
                        .toList());
        assertThat(renamed.whatIf().sliders())
                .allSatisfy(slider -> assertThat(Target.parse(slider, renamed)).isIn(Target.all(renamed)));
    }

    @Test
    void everyMetricFollowsItsOwnElementAmongThreeOfOneName() {
        Model same = Regions.rename(Renames.rename(GENERAL, Element.chain("search"), "Web"), "Front", "Web");
        Model apart = Regions.rename(
                Renames.rename(
                        Renames.rename(withEveryHeadline(same, "Web"), Element.station("Web"), "Edge"),
                        Element.chain("Web"),
                        "find"),
                "Web",
                "Gate");
        assertThat(apart.details().headlines())
                .isEqualTo(withEveryHeadline(apart, "Edge").details().headlines());
        assertThat(TimeScale.converted(apart, "ms").details().headlines())
                .contains("serviceLevel(Edge, 500)", "percentile(find, 95)");
    }

    @Test
    void aMetricInItsShortFormFollowsToo() {
        Model model =
                GENERAL.withDetails(GENERAL.details().withHeadlines(List.of("dropRate(probe)", "throughput(Back)")));
        assertThat(Regions.rename(Renames.rename(model, Element.chain("probe"), "ping"), "Back", "Pool")
                        .details()
                        .headlines())
                .containsExactly("dropRate(ping)", "throughput(Pool)");
    }

    private static Model withEveryHeadline(Model model, String queue) {
        return model.withDetails(model.details()
                .withHeadlines(
                        Stream.concat(Metric.all(model, true).stream(), Stream.of(Metric.serviceLevel(queue, 0.5)))
                                .map(Metric::toString)
                                .toList()));
    }

    @Property(tries = 100, seed = "21")
    void noEditLeavesADanglingName(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = GENERAL;
        for (int step = 0; step < EDITS_IN_A_ROW && !model.chains().isEmpty(); step++) {
            Model before = model;
            model = edited(before, random);
            assertThat(SideEffects.of(before, model)).allMatch(sentence -> sentence.endsWith("."));
            assertNothingDangles(model);
        }
    }

    private static Model edited(Model model, SplittableRandom random) {
        String station = any(model.stations(), random).name();
        String other = any(model.stations(), random).name();
        List<String> some = Stream.of(station, other).distinct().toList();
        Chain chain = any(model.chains(), random);
        Routing.Link link = Links.of(chain).isEmpty() ? new Routing.Link(station, other) : any(Links.of(chain), random);
        String parameter = any(List.copyOf(model.parameters().keySet()), random);
        List<Supplier<Model>> edits = List.of(
                () -> Renames.rename(model, Element.station(station), Renames.free(model, Element.Type.STATION, "s")),
                () -> Renames.rename(model, Element.chain(chain.name()), Renames.free(model, Element.Type.CHAIN, "c")),
                () -> Renames.rename(model, new Element(Element.Type.PARAMETER, parameter), parameter + "x"),
                () -> StationFragments.without(model, List.of(station)),
                () -> StationFragments.withoutChain(model, chain.name()),
                () -> model.with(Bypass.leaving(model, chain, station)),
                () -> Duplicates.stations(model, some).model(),
                () -> Duplicates.chain(model, chain.name()).model(),
                () -> Pasting.of(
                                model,
                                StationFragments.copy(
                                        GENERAL,
                                        List.of(any(GENERAL.stations(), random).name())))
                        .model(),
                () -> Pasting.of(model, StationFragments.copy(model, some)).model(),
                () -> StationKinds.changed(model, station, any(List.of(StationKinds.Kind.values()), random)),
                () -> Regions.with(model, Regions.around(model, some)),
                () -> Junctions.edit(model, chain, own -> Links.add(own, new Routing.Link(station, other))),
                () -> Junctions.edit(model, chain, own -> Links.remove(own, link)),
                () -> Junctions.edit(model, chain, own -> Links.splice(own, link, station)),
                () -> BaselineRestoration.of(model, GENERAL).model());
        return any(edits, random).get();
    }

    private static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }

    private static void assertNothingDangles(Model model) {
        List<String> stations = Renames.names(model, Element.Type.STATION);
        assertThat(Regions.names(model)).doesNotHaveDuplicates();
        model.details()
                .regions()
                .forEach(region -> assertThat(region.stations()).isNotEmpty().isSubsetOf(stations));
        for (Chain chain : model.chains()) {
            ChainDetails details = chain.details();
            assertThat(chain.service().keySet()).isSubsetOf(stations);
            Stream.of(details.shapes(), details.patience(), details.becomes())
                    .forEach(field -> assertThat(field.keySet())
                            .isSubsetOf(chain.service().keySet()));
            assertThat(details.dispatch().keySet())
                    .isSubsetOf(chain.routing().rows().keySet());
            details.becomes()
                    .values()
                    .forEach(row -> assertThat(row.keySet()).isSubsetOf(Renames.names(model, Element.Type.CHAIN)));
            model.stations().stream()
                    .filter(Station::isJunction)
                    .map(Station::name)
                    .filter(chain.service()::containsKey)
                    .forEach(junction ->
                            assertThat(chain.service().get(junction)).hasToString("0"));
            assertThat(chain.routing().shared()).noneMatch(link -> Junctions.isFork(model, link.from()));
        }
        Target.all(model).stream()
                .filter(target -> target.kind() != Target.Kind.MIX)
                .forEach(target -> assertThat(Expression.names(target.get(model).text(), Expression.NameKind.PARAMETER))
                        .isSubsetOf(model.parameters().keySet()));
    }
}
