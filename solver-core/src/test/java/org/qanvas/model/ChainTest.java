package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.CHAIN;
import static org.qanvas.model.Filled.ONE;
import static org.qanvas.model.Filled.TWO;
import static org.qanvas.model.Filled.assertChanges;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChainTest {
    @Test
    void eachWitherKeepsAllElse() {
        assertChanges(CHAIN, CHAIN.withName("d"), "name", "d");
        assertChanges(CHAIN, CHAIN.withService(Map.of("A", ONE)), "service", Map.of("A", ONE));
        assertChanges(CHAIN, CHAIN.withService("C", 2), "service", Map.of("A", ONE, "B", TWO, "C", TWO));
        assertChanges(CHAIN, CHAIN.withVisits(Map.of()), "visits", Map.of());
        assertChanges(CHAIN, CHAIN.withRouting(Routing.NONE), "routing", Routing.NONE);
        assertChanges(CHAIN, CHAIN.withReference(null), "reference", null);
        assertChanges(CHAIN, CHAIN.withDetails(ChainDetails.NONE), "details", ChainDetails.NONE);
    }

    @Test
    void aPopulationAndAnArrivalRateReplaceEachOther() {
        assertChanges(CHAIN, CHAIN.withPopulation(TWO), "population", TWO, "arrivalRate", null);
        assertChanges(CHAIN, CHAIN.withArrivalRate(ONE), "population", null, "arrivalRate", ONE);
    }

    @Test
    void isOpenOnlyWithARateAndNoPopulation() {
        Chain neither = new Chain("c", null, null, Map.of(), Map.of(), Routing.NONE, null);
        assertChanges(neither, Chain.open("c", 2), "arrivalRate", TWO);
        assertChanges(neither, Chain.closed("c", 2), "population", TWO);
        assertThat(Chain.open("c", 2).isOpen()).isTrue();
        assertThat(List.of(neither, CHAIN, Chain.closed("c", 2))).noneMatch(Chain::isOpen);
    }

    @Test
    void aPlaceholderEndsWhenItsTimeChangesOrGoes() {
        assertThat(CHAIN.withService("A", 1).details().placeholders()).containsExactly("A");
        assertThat(CHAIN.withService("A", 3).details().placeholders()).isEmpty();
        assertThat(CHAIN.withService(Map.of("B", TWO)).details().placeholders()).isEmpty();
    }

    @Test
    void serviceTimesKeepTheOrderInWhichTheyCame() {
        Chain chain =
                Chain.closed("c", 1).withService("Z", 1).withService("A", 1).withService("Z", 2);
        assertThat(chain.service()).containsExactly(Map.entry("Z", TWO), Map.entry("A", ONE));
    }

    @Test
    void theOldConstructorGivesNoDetails() {
        assertChanges(
                CHAIN,
                new Chain("c", ONE, TWO, CHAIN.service(), CHAIN.visits(), CHAIN.routing(), "A"),
                "details",
                ChainDetails.NONE);
    }

    @Test
    void keepsCopiesThatNobodyCanChange() {
        Map<String, Quantity> numbers = new HashMap<>(Map.of("A", ONE));
        Chain chain = CHAIN.withService(numbers).withVisits(numbers);
        numbers.clear();
        assertChanges(CHAIN, chain, "service", Map.of("A", ONE), "visits", Map.of("A", ONE));
        assertUnmodifiable(chain.service().keySet(), chain.visits().keySet());
    }
}
