package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Element WEB = Element.chain("web");
    private static final Problem PROBLEM = Problem.of(Cause.BROKEN_ROUTE, WEB, "It ends.", Element.station("Disk"));

    @Test
    void equalsOneThatWasBuiltWithoutDetails() {
        Problem plain = new Problem(WEB, "It ends.");
        assertThat(plain.details().cause()).isEqualTo(Cause.UNSPECIFIED);
        assertThat(PROBLEM.details().cause()).isEqualTo(Cause.BROKEN_ROUTE);
        assertThat(PROBLEM).isEqualTo(plain).hasSameHashCodeAs(plain);
    }

    @Test
    void differsByElementOrMessage() {
        assertThat(PROBLEM)
                .isNotEqualTo(new Problem(Element.station("web"), "It ends.", PROBLEM.details()))
                .isNotEqualTo(new Problem(WEB, "It loops.", PROBLEM.details()))
                .isNotEqualTo(null);
    }

    @Test
    void concernsItsElementAndTheRelatedOnesOnly() {
        assertThat(List.of(WEB, Element.station("Disk"))).allMatch(PROBLEM::concerns);
        assertThat(List.of(Element.MODEL, Element.station("web"), Element.chain("Disk")))
                .noneMatch(PROBLEM::concerns);
    }

    @Test
    void itsTextStartsWithItsElementUnlessThatIsTheModel() {
        assertThat(PROBLEM).hasToString("Chain 'web': It ends.");
        assertThat(Problem.of(Cause.INCOMPLETE, Element.MODEL, "It is empty.", WEB))
                .hasToString("It is empty.");
    }
}
