package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** Edits that reroute jobs, and what they say about it. */
class RoutesTest {
    private static final Model CENTRAL =
            Cases.model("small/central-server-routing").withMeasures(Map.of());

    private static Model open(String routing) {
        return Cases.parse(
                "{parameters: {p: 0.2}, stations: [{name: 'A'}, {name: 'B'}, {name: 'C'}, {name: 'D'}, {name: 'E'}], chains: [{name: 'o', arrivalRate: 0.1,"
                        + " service: {A: 1, B: 1, C: 1, D: 1, E: 1}, entry: {A: 1}, routing: " + routing + "}]}");
    }

    private static double[] visits(Model model) {
        return Network.of(model).chains().get(0).visits();
    }

    private static Model linked(Model model, String from, String to) {
        return model.with(Links.add(model.chains().get(0), new Routing.Link(from, to)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{B: 0.2, C: 0.2, D: 0.4}", "{B: 'p', C: 'p', D: '2 * p'}"})
    void aDeletedStationsShareGoesToThoseBesideItInTheirProportions(String row) {
        Model model = open("{A: " + row + ", B: {E: 1}, C: {E: 1}, D: {E: 1}}");
        assertThat(visits(StationFragments.without(model, List.of("B"))))
                .containsExactly(new double[] {1, 0.8 / 3, 1.6 / 3, 0.8}, within(1e-15));
        assertThat(visits(StationFragments.without(model, List.of("B", "C", "D"))))
                .containsExactly(new double[] {1, 0.8}, within(1e-15));
    }

    @Test
    void theUsersAreNoSiblingOfADisk() {
        Model after = StationFragments.without(CENTRAL, List.of("Slow disk"));
        assertClose("CPU", visits(after)[1], visits(CENTRAL)[1]);
        assertThat(SideEffects.of(CENTRAL, after))
                .singleElement()
                .asString()
                .contains("from CPU to", "Fast disk (90 %)");
    }

    @Property(tries = 100, seed = "21")
    void deletingAStationLeavesARouteThatSolvesAndSaysHowItRuns(@ForAll long seed) {
        Model model = RandomModels.routed(seed, Math.floorMod(seed, 3));
        Model after = StationFragments.without(model, List.of("S1"));
        assertThat(Network.of(after).warnings()).isEmpty();
        assertThat(SideEffects.of(model, after)).isNotEmpty();
    }

    @Test
    void aStationWithNoSiblingIsPassedByAndNoOtherVisitsChange() {
        Model model = open("{A: {B: 1}, B: {B: 0.5, C: 0.25, D: 0.125}, C: {A: 0.5, E: 0.5}}");
        double[] before = visits(model);
        assertThat(visits(StationFragments.without(model, List.of("B"))))
                .containsExactly(new double[] {before[0], before[2], before[3], before[4]}, within(1e-14));
    }

    @Test
    void aFeedbackLoopKeepsTheWayOut() {
        Model line = open("{A: {B: 1}, B: {C: 1}, C: {D: 1}, D: {E: 1}}");
        assertThat(visits(linked(line, "E", "E"))).containsExactly(1, 1, 1, 1, 2);
        assertThat(visits(linked(line, "E", "C"))).containsExactly(1, 1, 2, 2, 2);
        assertThat(SideEffects.of(line, linked(line, "E", "C")))
                .containsExactly("Jobs of o now go from E to C (50 %) and the exit (50 %).");
        assertThat(visits(linked(open("{A: {B: 0.5}}"), "A", "C"))).containsExactly(1, 0.5, 0.25, 0, 0);
    }

    @Test
    void aMovedReferenceIsSaidUnlessItWasChosen() {
        assertThat(SideEffects.of(CENTRAL, StationFragments.without(CENTRAL, List.of("Users"))))
                .contains("Jobs of requests now have CPU as their reference station, in place of Users.");
        assertThat(SideEffects.of(CENTRAL, CENTRAL.with(CENTRAL.chains().get(0).withReference("CPU"))))
                .isEmpty();
        assertThat(SideEffects.of(CENTRAL, Renames.rename(CENTRAL, Element.station("Users"), "People")))
                .isEmpty();
    }

    @Test
    void aDeletionThatLeavesAStationNoLinkSaysSo() {
        Model model = Cases.parse("""
     {stations: [{name: 'A'}, {name: 'B'}],
      chains: [{name: 'c', population: 1, service: {A: 1, B: 1}, routing: {A: {A: 0.5, B: 0.5}, B: {A: 1}}}]}""");

        assertThat(SideEffects.of(model, StationFragments.without(model, List.of("B"))))
                .containsExactly("Jobs of c have no link out of A any more.");
    }

    @Property(tries = 60, seed = "31")
    void anyDeletionCanBePutIntoWords(@ForAll long seed) {
        Model model = RandomModels.routed(seed, Math.floorMod(seed, 3));
        List<String> names = model.stations().stream().map(Station::name).toList();
        for (int subset = 1; subset < 1 << names.size(); subset++) {
            int chosen = subset;
            List<String> deleted = names.stream()
                    .filter(name -> (chosen >> names.indexOf(name) & 1) == 1)
                    .toList();
            assertThat(SideEffects.of(model, StationFragments.without(model, deleted)))
                    .allMatch(sentence -> sentence.startsWith("Jobs of ") && sentence.endsWith("."));
        }
    }
}
