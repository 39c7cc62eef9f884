package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.ui.Choice;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;

class VariableInputsTest {
    private static final Model MODEL = Samples.model("central-server.json");

    @ParameterizedTest
    @CsvSource({"1, 1", "1.01, 2", "3, 5", "51, 100", "0.011, 0.02", "0.20000000000000004, 0.2"})
    void roundsUpToOneTwoOrFive(double value, double round) {
        assertThat(VariableInputs.roundUp(value)).isEqualTo(round);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "users|2|100|2",
                "cores|1|10|1",
                "service(CPU, requests)|0.001|0.05|0.001",
                "probability(CPU, Users, requests)|0|1|0.02"
            })
    void aRangeHoldsThePresentValue(String target, double from, double to, double step) {
        assertThat(VariableInputs.around(Target.parse(target, MODEL), MODEL, 50))
                .isEqualTo(new VariableInputs.Range(from, to, step));
    }

    @Test
    void aNumberThatIsAParameterIsOfferedOnlyAsThat() {
        assertThat(VariableInputs.targets(MODEL))
                .extracting(Choice.Option::label)
                .contains("cores", "Servers at Fast disk")
                .doesNotContain("Servers at CPU");
    }
}
