package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DetailsTest {
    private static void assertValue(Object details, Object same, Object none, String shown) {
        assertThat(details)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(none)
                .isNotEqualTo(null);
        assertThat(details.toString()).contains(shown);
    }

    @Test
    void modelDetailsAreValues() {
        assertThat(ModelDetails.NONE.schema()).isEmpty();
        assertValue(
                ModelDetails.NONE.withSchema("a.json"),
                ModelDetails.NONE.withSchema("a.json"),
                ModelDetails.NONE,
                "a.json");
    }

    @Test
    void stationDetailsAreValues() {
        assertThat(StationDetails.NONE.activeFollowsUnits()).isFalse();
        assertValue(
                StationDetails.NONE.withActiveFollowsUnits(true),
                StationDetails.NONE.withActiveFollowsUnits(true),
                StationDetails.NONE,
                "true");
    }

    @Test
    void copiesAreAValueThatTheOtherWitherKeeps() {
        StationDetails three = StationDetails.NONE.withCopies(Quantity.of(3));
        assertValue(
                three.withActiveFollowsUnits(true),
                StationDetails.NONE.withActiveFollowsUnits(true).withCopies(Quantity.of(3)),
                StationDetails.NONE.withActiveFollowsUnits(true),
                "3");
        assertThat(three.withCopies(Quantity.of(1)))
                .isEqualTo(three.withCopies(null))
                .isEqualTo(StationDetails.NONE);
    }

    @Test
    void chainDetailsAreValuesWithTheirOwnCopy() {
        Set<String> stations = new HashSet<>(Set.of("Disk"));
        ChainDetails details = ChainDetails.NONE.withPlaceholders(stations);
        stations.clear();
        assertValue(details, ChainDetails.NONE.withPlaceholders(Set.of("Disk")), ChainDetails.NONE, "Disk");
        assertUnmodifiable(details.placeholders());
    }

    @Test
    void problemDetailsAreValuesWhoseWithersKeepTheOtherPart() {
        List<Element> related = new ArrayList<>(List.of(Element.station("A")));
        ProblemDetails causeFirst =
                ProblemDetails.NONE.withCause(Cause.OVERLOAD).withRelated(related);
        ProblemDetails causeLast = ProblemDetails.NONE.withRelated(related).withCause(Cause.OVERLOAD);
        related.clear();
        assertValue(causeFirst, causeLast, causeFirst.withRelated(List.of()), "overload");
        assertThat(causeFirst).isNotEqualTo(causeFirst.withCause(Cause.CONFLICT));
        assertThat(causeLast.related()).containsExactly(Element.station("A"));
        assertUnmodifiable(causeLast.related());
    }
}
