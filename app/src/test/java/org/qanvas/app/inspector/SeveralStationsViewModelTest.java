package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class SeveralStationsViewModelTest extends WorkspaceTest {
    private static final Model SHOP = thinkingUsers(2)
            .with(Station.queue("Disk").withServers(Quantity.of(3)))
            .with(thinkingUsers(2).chains().get(0).withService("Disk", 2))
            .with(Chain.open("backup", 0.1).withService("Disk", 2));

    private final SeveralStationsViewModel all = new SeveralStationsViewModel(List.of("Think", "Server", "Disk"));

    private static List<String> names(List<SharedNumber> numbers) {
        return numbers.stream().map(number -> number.field().name()).toList();
    }

    private String value(String target) {
        return Target.parse(target, model()).get(model()).text();
    }

    @Test
    void onlyFieldsThatSeveralHaveAreShown() {
        assertThat(names(all.numbers(SHOP))).containsExactly("Servers", "Copies");
        assertThat(names(all.serviceTimes(SHOP))).containsExactly("Service time of users");
        assertThat(all.rates().isShared(SHOP)).isFalse();
        assertThat(all.discipline().common(SHOP)).contains(QueueOrder.PS);
        assertThat(all.kind().common(SHOP)).isEmpty();
    }

    @Test
    void typingSetsAllInOneStepAndNamesThoseLeftOut() {
        open(SHOP);
        SharedField<String> servers = all.numbers(SHOP).get(0).field();
        assertThat(servers.common(model())).isEmpty();
        servers.set(workspace, "8");
        assertThat(servers.common(model())).contains("8");
        assertThat(model().station("Think")).isEqualTo(SHOP.station("Think"));
        assertThat(document.sideEffects().get()).isEqualTo("Servers is set at 2 stations. It doesn't apply to Think.");
        document.undo();
        assertThat(model()).isEqualTo(SHOP);
    }

    @Test
    void aTimeMayHaveAUnitAndWhatIsRefusedChangesNothing() {
        open(SHOP);
        SharedField<String> time = all.serviceTimes(SHOP).get(0).field();
        assertThatThrownBy(() -> time.set(workspace, "3/min")).isInstanceOf(ModelException.class);
        assertThat(model()).isEqualTo(SHOP);
        time.set(workspace, "20 ms");
        assertThat(time.common(model())).contains("0.02");
        assertThat(value("service(Disk, backup)")).isEqualTo("2");
    }

    @Test
    void aStationOfTheChosenKindKeepsItsServers() {
        open(SHOP);
        all.kind().set(workspace, StationKind.QUEUE);
        assertThat(List.of(value("servers(Think)"), value("servers(Disk)"))).containsExactly("1", "3");
        assertThat(document.sideEffects().get()).isEmpty();
    }

    @Test
    void groupsShareTheirOwnFieldsAndNoneWithTheirFacility() {
        openSample("cluster-2-of-3");
        SeveralStationsViewModel groups = new SeveralStationsViewModel(List.of("Node A", "Switch", "Repair"));
        List<SharedNumber> numbers = groups.numbers(model());
        assertThat(names(numbers)).containsExactly("Units", "Active", "Needed", "MTTF", "MTTR", "Spare rate");
        assertThat(groups.serviceTimes(model())).isEmpty();
        assertThat(groups.kind().isShared(model())).isFalse();
        numbers.get(4).field().set(workspace, "2 days");
        assertThat(List.of(value("service(Repair, 'Node A')"), value("service(Repair, Switch)")))
                .containsOnly("48");
        assertThat(value("service(Repair, 'Node B')")).isNotEqualTo("48");
    }
}
