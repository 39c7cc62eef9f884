package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.ChainResult;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

class DuplicatesTest {
    private static final Model STATIONS = Stream.of("Web1", "Web2", "Web3", "Cache", "DB")
            .map(Station::queue)
            .reduce(Model.named("").with(Station.delay("Users")), Model::with, (a, b) -> b);

    private static final Model SHOP =
            closed("Users>Web1", "Users>Web2", "Users>Web3", "Web1>DB", "Web2>DB", "Web3>DB", "DB>Users");

    private static final Model GROUP = Components.addGroup(
            Components.addFacility(Model.named(""), Station.queue("Repair")), Station.queue("Node"));

    /** Links are written "From>To" for an even one, and "From>To=0.3" for one that is typed. */
    private static Model routed(Chain start, String... links) {
        Chain chain = start;
        for (String text : links) {
            String[] parts = text.split("[>=]", -1);
            Routing.Link link = new Routing.Link(parts[0], parts[1]);
            chain = Links.add(chain, link);
            chain = parts.length > 2 ? Links.withProbability(chain, link, new Quantity(parts[2])) : chain;
        }
        return STATIONS.with(chain);
    }

    private static Model closed(String... links) {
        return routed(Chain.closed("jobs", 4), links);
    }

    private static Duplicates.Result copy(Model model, String... stations) {
        return Duplicates.stations(model, List.of(stations));
    }

    private static String row(Model model, String from) {
        return model.chains().get(0).routing().row(from).toString();
    }

    private static double visits(Model model, String station, int chain) {
        return Network.of(model)
                .chains()
                .get(chain)
                .visits()[Renames.names(model, Element.Type.STATION).indexOf(station)];
    }

    private static Availability availability(Model model) {
        return Qanvas.solve(model).availability().orElseThrow();
    }

    @Test
    void aFourthWebServerTakesAQuarterAndItsLinksStayEven() {
        Duplicates.Result result = copy(SHOP, "Web1");
        assertThat(result.stations()).containsExactly("Web4");
        assertThat(row(result.model(), "Users")).isEqualTo("{Web1=0.25, Web2=0.25, Web3=0.25, Web4=0.25}");
        assertThat(row(result.model(), "Web4")).isEqualTo("{DB=1}");
        assertThat(result.sentence()).isEqualTo("Web1, Web2, Web3 and Web4 share their work evenly.");
        assertThat(Placeholders.of(result.model().chains().get(0))).contains("Web4");
        Chain typed = Links.withProbability(
                result.model().chains().get(0), new Routing.Link("Users", "Web1"), Quantity.of(0.7));
        assertThat(row(SHOP.with(typed), "Users")).isEqualTo("{Web1=0.7, Web2=0.1, Web3=0.1, Web4=0.1}");
    }

    @Test
    void roundedThirdsAreEvenButOtherTypedSharesAreHalved() {
        String[] back = {"Web1>Users", "Web2>Users", "Web3>Users"};
        Chain returning = closed(back).chains().get(0);
        assertThat(row(
                        copy(routed(returning, "Users>Web1=0.33", "Users>Web2=0.33", "Users>Web3=0.34"), "Web3")
                                .model(),
                        "Users"))
                .isEqualTo("{Web1=0.25, Web2=0.25, Web3=0.25, Web4=0.25}");
        assertThat(row(
                        copy(routed(returning, "Users>Web1=0.5", "Users>Web2=0.3", "Users>Web3=0.2"), "Web2")
                                .model(),
                        "Users"))
                .isEqualTo("{Web1=0.5, Web2=0.15, Web3=0.2, Web4=0.15}");
    }

    @Test
    void anEvenLinkToAnotherKindOfWorkKeepsItsShareAlsoAfterTheNextEdit() {
        Model model = copy(
                        closed("Users>DB", "Users>Cache", "Users>Web1", "DB>Users", "Cache>Users", "Web1>Users"), "DB")
                .model();
        assertThat(row(model, "Users")).isEqualTo("{DB=1/6, Cache=1/3, Web1=1/3, DB2=1/6}");
        Model reshared = model.with(Links.sharing(model.chains().get(0), new Routing.Link("Users", "Cache")));
        assertThat(visits(reshared, "Cache", 0)).isCloseTo(1 / 3.0, within(1e-12));
    }

    @Test
    void aFormulaStillFollowsItsParameter() {
        Model model = closed("Users>DB=1 - hit", "Users>Cache=hit", "DB>Users", "Cache>Users")
                .withParameters(Map.of("hit", Quantity.of(0.8)));
        Model copied = copy(model, "DB").model();
        assertThat(visits(copied.withParameters(Map.of("hit", Quantity.of(0.4))), "DB2", 0))
                .isCloseTo(0.3, within(1e-12));
    }

    @Test
    void entriesAreSharedAndAJobThatLoopsStaysWhereItIs() {
        Model model =
                copy(routed(Chain.open("calls", 0.1), ">DB", "DB>DB=0.5"), "DB").model();
        assertThat(row(model, Routing.OUTSIDE)).isEqualTo("{DB=0.5, DB2=0.5}");
        assertThat(row(model, "DB2")).isEqualTo("{DB2=0.5}");
        assertThat(Qanvas.solve(model).chain("calls").responseTime().orElseThrow())
                .isCloseTo(2 / 0.9, within(1e-12));
    }

    @Test
    void linksAmongTheStationsStayAmongTheCopies() {
        Model model = copy(closed("Users>Cache", "Cache>DB", "DB>Users"), "DB", "Cache")
                .model();
        assertThat(Renames.names(model, Element.Type.STATION)).endsWith("DB2", "Cache2");
        assertThat(List.of(row(model, "Cache"), row(model, "Cache2"), row(model, "DB2")))
                .containsExactly("{DB=1}", "{DB2=1}", "{Users=1}");
    }

    @Test
    void visitsAreDividedAgainAndAgain() {
        Model model = STATIONS.with(Chain.closed("jobs", 2).withService("DB", 2).withService("Cache", 2));
        Chain thrice = copy(copy(model, "DB").model(), "DB").model().chains().get(0);
        assertThat(thrice.visits()).hasToString("{DB=1/3, DB2=1/3, DB3=1/3}");
        assertThat(thrice.routing().isEmpty()).isTrue();
    }

    @Test
    void theDelayWhereUsersThinkIsNotShared() {
        Duplicates.Result result = copy(SHOP, "Users");
        assertThat(result.model().chains()).isEqualTo(SHOP.chains());
        assertThat(result.sentence())
                .isEqualTo("Jobs of jobs don't visit Users2, since Users is their reference station.");
    }

    @Test
    void cyclesAreCountedAtANeighbourOfACopiedReference() {
        Duplicates.Result result = copy(closed("Cache>DB", "DB>Cache"), "Cache");
        assertThat(result.model().chains().get(0).reference()).isEqualTo("DB");
        assertThat(result.sentence()).contains("now have DB as their reference station");
    }

    /** One job meets no queue, so a second server can't change its throughput. */
    @Test
    void aStationIsAddedToCountCyclesWhereNoOtherSeesThemAll() {
        Model central =
                routed(Chain.closed("jobs", 1), "Cache>Cache=0.1", "Cache>DB", "Cache>Web1", "DB>Cache", "Web1>Cache");
        Duplicates.Result result = copy(central, "Cache");
        assertThat(result.stations()).containsExactly("Cache2", "Dispatch");
        assertThat(result.sentence()).contains("now pass Dispatch");
        ChainResult jobs = Qanvas.solve(result.model()).chain("jobs");
        assertThat(jobs.throughput()).isCloseTo(1 / 1.9, within(1e-12));
        assertThat(jobs.responseTime().orElseThrow()).isCloseTo(1.9, within(1e-12));
    }

    @Test
    void onRandomRoutesAStationAndItsCopyHalveItsVisitsAndTheOthersKeepTheirs() {
        for (int seed = 0; seed < 90; seed++) {
            Model model = RandomModels.routed(seed, seed % 3);
            for (String name : List.of("S0", "S1", "S2")) {
                model = Renames.rename(model, Element.station(name), name + "x");
            }
            int picked = 1 + seed % 7;
            List<String> names = IntStream.range(0, 3)
                    .filter(k -> (picked >> k & 1) == 1)
                    .mapToObj(k -> "S" + k + "x")
                    .toList();
            Model copied = Duplicates.stations(model, names).model();
            assertThat(Cases.parse(ModelFiles.toJson(copied)).chains()).hasSize(2);
            assertVisitsAreKept(model, copied, 0);
            assertVisitsAreKept(model, copied, 1);
        }
    }

    private static void assertVisitsAreKept(Model model, Model copied, int chain) {
        for (Station station : model.stations()) {
            String copy = station.name() + "2";
            List<String> sharers = copied.chains().get(chain).service().containsKey(copy)
                    ? List.of(station.name(), copy)
                    : List.of(station.name());
            sharers.forEach(name -> assertThat(visits(copied, name, chain))
                    .as("%s in %s", name, model.name())
                    .isCloseTo(visits(model, station.name(), chain) / sharers.size(), within(1e-10)));
        }
    }

    @Test
    void aCopiedGroupHasItsOwnUnitsWhetherItOrItsChainWasAskedFor() {
        Duplicates.Result result = copy(GROUP, "Node");
        assertThat(result.model()).isEqualTo(Components.addGroup(GROUP, Station.queue("Node2")));
        assertThat(result.chains()).containsExactly("Node2");
        assertThat(result.sentence())
                .isEqualTo("Node2 has units of its own, and must be up too for the system to be up.");
        assertThat(Duplicates.chain(GROUP, "Node")).isEqualTo(result);
    }

    @Test
    void aGroupThatIsCopiedWithItsFacilityIsIndependentOfTheOriginal() {
        assertThat(availability(copy(GROUP, "Node", "Repair").model()).availability())
                .isCloseTo(Math.pow(availability(GROUP).availability(), 2), within(1e-12));
    }

    @Test
    void aCopiedGroupJoinsItsOriginalsClauseButNoOtherFormula() {
        Model two = Components.addGroup(GROUP, Station.queue("Spare"));
        assertThat(copy(two.withSystemUp("up(Node) or up(Spare)"), "Node")
                        .model()
                        .systemUp())
                .isEqualTo("up(Node) or up(Spare) or up(Node2)");
        Duplicates.Result typed = copy(two.withSystemUp("n(Node) + n(Spare) > 2"), "Node");
        assertThat(typed.model().systemUp()).isEqualTo("n(Node) + n(Spare) > 2");
        assertThat(typed.sentence()).endsWith("Add it to the condition for being up.");
    }

    @Test
    void aSecondFacilityTakesHalfTheRepairsAndTheFailureFrequencyStays() {
        Model byVisits = GROUP.with(GROUP.chains().get(0).withRouting(Routing.NONE));
        Model copied = copy(byVisits, "Repair").model();
        assertThat(row(copied, "Node")).isEqualTo("{Repair=0.5, Repair2=0.5}");
        assertThat(availability(copied).failureFrequency()).isPresent();
        assertThat(availability(copied).unavailability())
                .isLessThan(availability(GROUP).unavailability());
    }

    @Test
    void measuresThatNameAnOriginalArePointedOut() {
        Model model = SHOP.withMeasures(Map.of("long", "n(DB, jobs) > 2"));
        assertThat(copy(model, "DB").sentence()).endsWith("Check the measure long, where no copy is named.");
        assertThat(Duplicates.chain(model, "jobs").sentence())
                .endsWith("Check the measure long, where no copy is named.");
        assertThat(copy(model, "Web1").sentence()).doesNotContain("measure");
    }

    @Test
    void aCopiedChainHasTheWholeRouteAndASourceOfItsOwn() {
        Model model = routed(Chain.open("calls", 0.1), ">Cache", "Cache>DB=0.2")
                .withParameters(Map.of("load", Quantity.of(0.1)));
        Chain calls = model.chains().get(0).withArrivalRate(new Quantity("load"));
        RouteDrawing placed = new RouteDrawing(new Position(1, 2), new Position(3, 4), Map.of());
        Duplicates.Result result =
                Duplicates.chain(model.with(calls.withDetails(calls.details().withDrawing(placed))), "calls");
        assertThat(result.chains()).containsExactly("calls2");
        assertThat(result.model().chain("calls2")).contains(calls.withName("calls2"));
        assertThat(result.sentence()).isEqualTo("calls2 adds as many arrivals again as calls has. Both follow load.");
    }

    @Test
    void anUnknownNameIsRefusedAndNoNameChangesNothing() {
        assertThatThrownBy(() -> copy(SHOP, "Web9"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("Web9");
        assertThatThrownBy(() -> Duplicates.chain(SHOP, "batch")).hasMessageContaining("batch");
        assertThat(copy(SHOP)).isEqualTo(new Duplicates.Result(SHOP, List.of(), List.of(), ""));
    }
}
