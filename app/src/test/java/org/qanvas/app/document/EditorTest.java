package org.qanvas.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;

class EditorTest extends WorkspaceTest {
    private final Editor editor = workspace.editor();

    private void select(String... stations) {
        document.select(Selection.ofStations(List.of(stations)));
    }

    private double responseTime(String chain) {
        return solution().chain(chain).responseTime().orElseThrow();
    }

    private static Cause causeOf(Runnable refused) {
        return assertThrows(ModelException.class, refused::run)
                .problems()
                .get(0)
                .details()
                .cause();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1; 1.8; 2.4|1; 1.8; 2.4",
                "1, 1.8|1; 1.8",
                "1 1,8 2,4|1; 1.8; 2.4",
                "1,2,3|1; 2; 3",
                "0.5,1|0.5; 1",
                "0,5|0.5"
            })
    void readsAListOfRates(String typed, String read) {
        assertThat(TypedRates.parse(typed)).isInstanceOf(Rates.Table.class);
        assertThat(TypedRates.format(TypedRates.parse(typed))).isEqualTo(read);
    }

    @Test
    void aCommaInAFormulaSeparatesNoRates() {
        assertThat(TypedRates.parse(" min(n, 4) ")).isEqualTo(new Rates.Formula("min(n, 4)"));
    }

    @Test
    void refusalsHaveACause() {
        assertThatThrownBy(() -> TypedRates.parse("1,5"))
                .hasMessage("'1,5' could be one rate or two. Write 1.5 or 1; 5.");
        assertThat(causeOf(() -> TypedRates.parse("1,5"))).isEqualTo(Cause.BAD_SYNTAX);
        assertThat(causeOf(() -> TypedRates.parse(" ; "))).isEqualTo(Cause.INCOMPLETE);
        assertThat(causeOf(() -> Editor.quantity(" "))).isEqualTo(Cause.INCOMPLETE);
        assertThat(causeOf(() -> editor.addChain(PaletteItem.CLOSED_CHAIN, List.of())))
                .isEqualTo(Cause.INCOMPLETE);
    }

    @Test
    void aTimeMayBeTypedInAnotherUnit() {
        openSample("mm1");
        set("service(Server, jobs)", "250 ms");
        assertThat(solution().station("Server").utilization()).isCloseTo(0.8 * 0.25, within(1e-12));
    }

    @Test
    void aLinkWithNoChainStartsAClosedOne() {
        open(Model.named("").with(Station.delay("A")).with(Station.queue("B")));
        editor.link("", new Routing.Link("A", "B"));
        editor.link(document.activeChain(), new Routing.Link("B", "A"));
        assertThat(solution().chain("jobs").throughput()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aLinkFromAFacilityToAGroupSaysWhoRepairs() {
        openSample("machine-repair");
        editor.addStation(PaletteItem.REPAIR, new Position(0, 0), Selection.NONE);
        String added = document.selection().stations().get(0);
        editor.link("", new Routing.Link(added, "Machines"));
        assertThat(Components.repairStations(model(), "Machines")).containsExactly(added);
        assertThat(model().chains()).hasSize(1);
    }

    @Test
    void aStationThatIsDroppedOnALinkIsSplicedIn() {
        openSample("central-server");
        editor.addStation(
                PaletteItem.QUEUE, new Position(0, 0), Selection.ofLink("requests", new Routing.Link("Users", "CPU")));
        Routing routing = model().chains().get(0).routing();
        assertThat(routing.row("Users")).containsOnlyKeys("Queue");
        assertThat(routing.row("Queue")).containsOnlyKeys("CPU");
    }

    @Test
    void deletingAServerGivesItsShareToItsSiblings() {
        open(ModelFiles.read(Path.of("src/test/resources/drawings/shop.json")).model());
        assertThat(responseTime("browsing")).isCloseTo(0.39, within(0.005));
        select("App 3");
        editor.delete();
        assertThat(responseTime("browsing")).isCloseTo(1.84, within(0.005));
        document.undo();
        assertThat(document.sideEffects().get()).isEmpty();
        select("Users");
        editor.delete();
        assertThat(document.sideEffects().get())
                .contains("now have Load balancer as their reference station, in place of Users");
    }

    @Test
    void deletesALinkOrAChainIfThatIsSelected() {
        openSample("central-server");
        document.select(Selection.ofLink("requests", new Routing.Link("CPU", "Slow disk")));
        editor.delete();
        assertThat(model().chains().get(0).routing().row("CPU")).containsOnlyKeys("Users", "Fast disk");
        document.select(Selection.ofChain("requests"));
        editor.delete();
        assertThat(model().chains()).isEmpty();
        assertThat(model().stations()).hasSize(4);
    }

    @Test
    void aDuplicateIsSelectedAndLiesBelowItsOriginal() {
        openSample("mm1");
        select("Server");
        editor.duplicate();
        Station copy = model().stations().get(1);
        assertThat(document.selection().stations()).containsExactly(copy.name());
        assertThat(copy.position().x()).isEqualTo(300);
        assertThat(AutoLayout.isFree(Samples.model("mm1.json"), copy.position()))
                .isTrue();
    }

    @Test
    void aDuplicateOfAChainAddsItsJobs() {
        open(thinkingUsers(1));
        document.select(Selection.ofChain("users"));
        editor.duplicate();
        assertThat(solution().station("Server").throughput()).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void aRenamedStationStaysSelected() {
        open(thinkingUsers(1));
        editor.rename(Element.station("Server"), " Desk ");
        assertThat(document.selection().stations()).containsExactly("Desk");
        assertThat(model().chains().get(0).service()).containsOnlyKeys("Think", "Desk");
    }

    @Test
    void aNumberThatIsAParameterIsPinnedAsThatParameterOnce() {
        openSample("central-server");
        editor.pin(Target.of(Target.Kind.SERVERS, "CPU"));
        editor.pin(Target.of(Target.Kind.PARAMETER, "cores"));
        assertThat(model().whatIf().sliders()).containsExactly("users", "cores");
        editor.unpin(Target.of(Target.Kind.PARAMETER, "users"));
        assertThat(model().whatIf().sliders()).containsExactly("cores");
    }
}
