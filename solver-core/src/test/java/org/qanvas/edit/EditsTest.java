package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.WhatIf;
import org.qanvas.testing.Cases;

class EditsTest {
    private static final Model CENTRAL = Cases.model("small/central-server-routing");

    private static Routing.Link link(String from, String to) {
        return new Routing.Link(from, to);
    }

    private static List<String> row(Chain chain, String from) {
        return chain.routing().row(from).values().stream().map(Quantity::text).toList();
    }

    @Test
    void newLinksShareWhatTheTypedOnesLeave() {
        Chain chain = Links.add(Links.add(Chain.closed("c", 1), link("A", "B")), link("A", "C"));
        assertThat(row(chain, "A")).containsExactly("0.5", "0.5");
        assertThat(row(Links.add(chain, link("A", "D")), "A")).containsOnly("1/3");
        chain = Links.add(Links.withProbability(chain, link("A", "B"), Quantity.of(0.1)), link("A", "D"));
        assertThat(row(chain, "A")).containsExactly("0.1", "0.45", "0.45");
        assertThat(row(Links.remove(chain, link("A", "C")), "A")).containsExactly("0.1", "0.9");
        assertThat(row(Links.withProbability(chain, link("A", "B"), new Quantity("p")), "A"))
                .containsExactly("p", "(1 - p) / 2", "(1 - p) / 2");
    }

    @Test
    void splicingAStationInAndTakingItOutRestoresTheRoute() {
        Chain chain = CENTRAL.chains().get(0);
        Chain spliced = Links.splice(chain, link("CPU", "Slow disk"), "Cache");
        assertThat(spliced.routing().row("CPU"))
                .containsEntry("Cache", Quantity.of(0.3))
                .doesNotContainKey("Slow disk");
        assertThat(Bypass.leaving(CENTRAL, spliced, "Cache")).isEqualTo(chain);
    }

    @Test
    void renamingChangesNoResult() {
        Model renamed = Renames.rename(
                CENTRAL.withWhatIf(WhatIf.NONE.withSliders(List.of("service(Slow disk, requests)"))),
                Element.station("Slow disk"),
                "Tape");
        renamed = Renames.rename(
                Renames.rename(renamed, new Element(Element.Type.PARAMETER, "users"), "all users"),
                Element.chain("requests"),
                "web");
        assertThat(renamed.measures()).containsValue("n(Tape) > 3");
        assertThat(renamed.whatIf().sliders()).containsExactly("service(Tape, web)");
        assertClose(
                "measure",
                Qanvas.solve(renamed).measure("congested"),
                Qanvas.solve(CENTRAL).measure("congested"));
        assertThatThrownBy(() -> Renames.rename(CENTRAL, Element.station("CPU"), "Users"))
                .hasMessageContaining("taken");
    }

    @Test
    void everyTargetReadsBackWhatWasSet() {
        Model model = Cases.model("small/mixed-multiserver");
        for (Target target : Target.all(model)) {
            double value = target.kind() == Target.Kind.MIX ? 0.5 : 7;
            assertThat(Target.parse(target.toString(), model).value(target.set(model, value)))
                    .as("%s", target)
                    .isEqualTo(value);
        }
        assertThatThrownBy(() -> Target.parse("servers(Cpu)", model)).hasMessageContaining("Did you mean 'CPU'");
        assertThatThrownBy(() -> Target.parse("population(web)", model)).hasMessageContaining("arrivalRate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "service(CPU, requests)=1:2 | 2",
                "service(CPU, requests)=0:1 | 21",
                "service(CPU, requests)=0.5:2 | 21",
                "users=0:1 | 2",
                "users=5:1 | 5"
            })
    void theDefaultStepIsTheManuals(String axis, int points) {
        assertThat(SweepAxis.parse(axis, CENTRAL).size()).isEqualTo(points);
    }

    @Test
    void aQuestionKeepsTheProbabilitiesThatItHasSetAndScalesTheRest() {
        Model model = CENTRAL;
        List<Target> links = model.chains().get(0).routing().row("CPU").keySet().stream()
                .map(to -> Target.of(Target.Kind.PROBABILITY, "CPU", to, "requests"))
                .toList();
        Model asked =
                links.get(1).ask(links.get(0).ask(model, Quantity.of(0.5)), Quantity.of(0.125), List.of(links.get(0)));
        assertThat(row(asked.chains().get(0), "CPU")).containsExactly("0.5", "0.125", "0.375");
    }

    private static Problem problemOf(Runnable edit) {
        return assertThrows(ModelException.class, edit::run).problems().get(0);
    }

    @Test
    void aRefusedEditHasItsCauseAndItsElements() {
        Problem taken = problemOf(() -> Renames.rename(CENTRAL, Element.station("CPU"), "Users"));
        assertThat(taken.details().cause()).isEqualTo(Cause.CONFLICT);
        assertThat(taken.details().related()).containsExactly(Element.station("CPU"));
        Problem routed = problemOf(() -> Target.parse("visits(CPU, requests)", CENTRAL));
        assertThat(routed.details().cause()).isEqualTo(Cause.CONFLICT);
        assertThat(routed.details().related()).containsExactly(Element.station("CPU"), Element.chain("requests"));
        assertThat(List.of(taken, routed)).extracting(Problem::element).containsOnly(Element.MODEL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "users | bad syntax",
                "users=x | bad syntax",
                "usres=1:2 | unknown name",
                "size(CPU)=1:2 | unknown name",
                "servers(Users)=1:2 | conflict",
                "users=1:2:0 | out of range",
                "users=1:1e9 | too large"
            })
    void aRefusedAxisHasItsCause(String axis, String cause) {
        assertThat(problemOf(() -> SweepAxis.parse(axis, CENTRAL)).details().cause())
                .hasToString(cause);
    }
}
