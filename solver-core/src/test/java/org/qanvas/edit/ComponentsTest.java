package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;

class ComponentsTest {
    private static final Model NEW =
            Components.addGroup(Components.addFacility(Model.named(""), Station.queue("Repair")), Station.queue("G"));

    private static Model set(Model model, String target, double value) {
        return Target.parse(target, model).set(model, value);
    }

    private static double active(Model model) {
        return Target.parse("active(G)", model).value(model);
    }

    @Test
    void activeFollowsTheUnitsUntilItIsSetAlsoAfterSaving() {
        Model reread = Cases.parse(ModelFiles.toJson(NEW));
        assertThat(reread).isEqualTo(NEW);
        assertThat(active(set(reread, "population(G)", 5))).isEqualTo(5);
        assertThat(active(set(set(NEW, "active(G)", 2), "population(G)", 5))).isEqualTo(2);
        assertThat(Qanvas.solve(set(NEW, "population(G)", 0))
                        .availability()
                        .orElseThrow()
                        .availability())
                .isZero();
    }

    @Test
    void moreNeededThanActiveIsAProblemUnlessTheSparesAreHot() {
        Model model = set(set(set(NEW, "population(G)", 5), "needed(G)", 3), "active(G)", 1);
        assertThatThrownBy(() -> Network.of(model))
                .hasMessageContaining("Station 'G': It needs 3 units to work, but only 1 is active");
        assertThat(Network.of(set(model, "spareFactor(G)", 1)).warnings()).isEmpty();
    }

    @Test
    void aPlaceholderIsOneUntilItIsTypedEvenAsTheSameNumber() {
        assertThat(Placeholders.sentence(Components.rename(NEW, "G", "Disk")))
                .contains("The results rest on 2 placeholder times at Disk, Repair. Type the real ones.");
        assertThat(Placeholders.sentence(set(set(NEW, "service(G, G)", 1000), "service(Repair, G)", 3)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "up(A) AND (up(B) or up(C)) | (up(B) or up(C)) and (up(A))",
                "up(A)+up(B)+up(C) >= 2 | atleast(2, up(A), up(B), up(C))",
                "((up(A)) and up(B)) and up(A) | up(A) and up(B)",
                "up(A) and up(B) or up(C) |",
                "atleast(2, up(A), up(A)) |",
                "n(A) > 1 |"
            })
    void aTypedConditionBecomesClausesOnlyWithItsMeaning(String typed, String built) {
        assertThat(UpCondition.meaning(typed).map(UpCondition::toString)).isEqualTo(Optional.ofNullable(built));
    }

    @Test
    void aGroupCountsAsInTheConditionIfItsUnitsAreCountedAnywhere() {
        Model two = Components.addGroup(NEW, Station.queue("H"));
        assertThat(Groups.leftOut(two.withSystemUp("n(Repair, G) < 2"))).containsExactly("H");
        assertThat(Groups.leftOut(two.withSystemUp("n(Repair) < 2"))).isEmpty();
        assertThat(Components.requiring(two.withSystemUp("n(G) > 1 or n(G) == 0"), "H")
                        .systemUp())
                .isEqualTo("(n(G) > 1 or n(G) == 0) and up(H)");
    }
}
