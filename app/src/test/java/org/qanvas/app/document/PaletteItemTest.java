package org.qanvas.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

class PaletteItemTest extends WorkspaceTest {
    private static final Position PLACE = new Position(100, 100);

    /** The rates at n = 3 are 1, 2, 1.75 and 3, and a lone station with three jobs works at that rate. */
    @ParameterizedTest
    @CsvSource({"QUEUE, Queue, 1", "SERVERS, Servers, 2", "LOAD_DEPENDENT, Station, 1.75", "DELAY, Delay, 3"})
    void aNewStationSolvesAtOnce(PaletteItem item, String name, double throughput) {
        workspace.editor().addStation(item, PLACE, Selection.NONE);
        workspace.editor().addChain(PaletteItem.CLOSED_CHAIN, List.of(name));
        set("population(jobs)", "3");
        assertThat(solution().chain("jobs").throughput()).isCloseTo(throughput, within(1e-12));
    }

    @Test
    void aNewOpenChainKeepsAQueueHalfBusy() {
        workspace.editor().addStation(PaletteItem.QUEUE, PLACE, Selection.NONE);
        workspace.editor().addChain(PaletteItem.OPEN_CHAIN, List.of("Queue"));
        assertThat(solution().station("Queue").utilization()).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(value = PaletteItem.class, mode = EnumSource.Mode.EXCLUDE, names = "REGION")
    void eachNewOneGetsANameOfItsOwn(PaletteItem item) {
        String first = item.freeName(model());
        Model added = item.addTo(model(), PLACE);
        assertThat(Renames.names(added, item.isChain() ? Element.Type.CHAIN : Element.Type.STATION))
                .contains(first);
        assertThat(item.freeName(added)).startsWith(first).isNotEqualTo(first);
    }
}
