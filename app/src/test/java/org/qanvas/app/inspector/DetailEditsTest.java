package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Selection;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

class DetailEditsTest extends WorkspaceTest {
    /** Two open chains at one processor-sharing queue. */
    static final Model DESK = Model.named("Desk")
            .withText("Desk", "", "s")
            .with(Station.queue("Desk"))
            .with(Station.queue("Till"))
            .with(Chain.open("calls", 0.2).withService("Desk", 1).withService("Till", 1))
            .with(Chain.open("mail", 0.1).withService("Desk", 2));

    private static final Selection AT_DESK = Selection.ofStations(List.of("Desk"));
    private static final Visit CALLS = new Visit("Desk", "calls");

    private void pick(Setting<?> setting, String word) {
        DetailEdits.edit(document, "Pick", model -> setting.typed(model, word));
    }

    private void type(Target target, String text) {
        DetailEdits.edit(document, "Type", model -> DetailEdits.typed(model, target, text));
    }

    private void opened(Model model) {
        document.open(model, new Document.Origin(Optional.empty(), model));
    }

    private void assertValid() {
        assertThatCode(() -> Network.of(model())).doesNotThrowAnyException();
    }

    @Test
    void patienceAtASharedProcessorBringsAWaitingLineInOneStep() {
        opened(DESK);
        type(CALLS.patience(), "2 min");
        assertValid();
        assertThat(CALLS.patience().value(model())).isEqualTo(120);
        assertThat(document.sideEffects().get())
                .isEqualTo("Desk is now first come, first served, since patience needs a waiting line.");
        document.undo();
        assertThat(model()).isEqualTo(DESK);
    }

    @Test
    void onlyPriorityWithoutPreemptionNeedsAWaitingLine() {
        opened(DESK);
        pick(Settings.priority("Desk"), "pre");
        assertThat(Settings.discipline("Desk").textIn(model())).isEqualTo("Processor sharing");
        assertThat(document.sideEffects().get()).isEmpty();
        pick(Settings.priority("Desk"), "non");
        assertThat(document.sideEffects().get()).contains("first come, first served, since non-preemptive priority");
    }

    @Test
    void processorSharingTakesAwayWhatNeedsALineAndSaysSo() {
        opened(DESK);
        type(CALLS.patience(), "3");
        pick(Settings.priority("Desk"), "non");
        pick(Settings.discipline("Desk"), "ps");
        assertThat(model()).isEqualTo(DESK);
        assertThat(document.sideEffects().get())
                .isEqualTo(
                        "Desk has lost its non-preemptive priority and its patience, since nobody waits under processor sharing.");
    }

    @Test
    void everyDisciplineAndPriorityRuleMakeAValidModelInEitherOrder() {
        for (QueueOrder order : QueueOrder.values()) {
            for (String rule : List.of("ignored", "non-preemptive", "preemptive")) {
                opened(DESK);
                type(CALLS.patience(), "3");
                pick(Settings.priority("Desk"), rule);
                pick(Settings.discipline("Desk"), order.word());
                assertThat(QueueOrder.of(model().station("Desk").orElseThrow())).isEqualTo(order);
                assertValid();
                pick(Settings.priority("Desk"), rule);
                assertValid();
            }
        }
    }

    @Test
    void aClearedCapacityLeavesAPlainQueue() {
        opened(DESK);
        Target capacity = Target.of(Target.Kind.CAPACITY, "Desk");
        type(capacity, "5");
        pick(Settings.whenFull("Desk"), "block");
        assertThat(DetailsViewModel.summary(model(), AT_DESK)).isEqualTo("Capacity 5, blocks");
        type(capacity, " ");
        assertThat(model()).isEqualTo(DESK);
        assertThat(DetailEdits.wordForAbsent(model(), capacity)).contains("no limit");
    }

    @Test
    void jobsCanBecomeOnlyChainsThatPassTheStation() {
        assertThat(new Visit("Till", "calls").possibleChanges(DESK)).isEmpty();
        assertThat(CALLS.possibleChanges(DESK.with(Chain.closed("staff", 1).withService("Desk", 1))))
                .containsExactly("mail");
        assertThat(new Visit("Repair", "Node A").possibleChanges(Samples.model("cluster-2-of-3.json")))
                .isEmpty();
        opened(CALLS.withChange(DESK, "mail"));
        assertThat(CALLS.change("mail").value(model())).isEqualTo(0.5);
        assertThat(DetailsViewModel.summary(model(), AT_DESK)).isEqualTo("calls: becomes mail");
    }

    @Test
    void theFieldsOpenForWhatUsesThemAndStayOpenWhileTheyAreCleared() {
        DetailsViewModel details = new DetailsViewModel();
        Model impatient = DetailEdits.typed(DESK, new Visit("Desk", "mail").patience(), "3");
        details.select(impatient, Selection.ofStations(List.of("Till")));
        assertThat(details.view().get().open()).isFalse();
        details.select(impatient, AT_DESK);
        assertThat(details.visit(impatient, "Desk")).contains(new Visit("Desk", "mail"));
        details.select(DESK, AT_DESK);
        assertThat(details.view().get().open()).isTrue();
        details.select(DESK, Selection.ofChain("mail"));
        assertThat(details.view().get().open()).isFalse();
        details.toggle();
        details.select(DESK, AT_DESK);
        assertThat(details.view().get().open()).isTrue();
    }

    @Test
    void aRegionIsMadeByItsNameAndGoesWithItsLastStation() {
        Model nested = RegionText.typed(RegionText.typed(DESK, "Desk", "Shop; Front"), "Till", "Shop");
        assertThat(RegionText.format(nested, "Desk")).isEqualTo("Shop; Front");
        assertThat(Regions.names(RegionText.typed(nested, "Desk", ""))).containsExactly("Shop");
    }
}
