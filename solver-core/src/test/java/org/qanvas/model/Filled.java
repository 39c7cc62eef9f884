package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values with no component at its default, so that a test sees any component that gets lost. */
final class Filled {
    static final Quantity ONE = Quantity.of(1);
    static final Quantity TWO = Quantity.of(2);

    static final Routing ROUTING =
            new Routing(Map.of("A", Map.of("B", ONE)), Map.of("A", ONE), List.of(new Routing.Link("A", "B")));

    /** Has both servers and rates, which only an unfinished model may. */
    static final Station STATION = new Station(
            "A",
            Station.Kind.QUEUE,
            TWO,
            new Rates.Formula("n"),
            Station.Discipline.FCFS,
            new Position(1, 2),
            new Role.RepairFacility(),
            StationDetails.NONE.withActiveFollowsUnits(true).withCopies(TWO));

    /** Has both a population and an arrival rate, which only an unfinished model may. */
    static final Chain CHAIN = new Chain(
            "c",
            ONE,
            TWO,
            Map.of("A", ONE, "B", TWO),
            Map.of("A", TWO),
            ROUTING,
            "A",
            ChainDetails.NONE.withPlaceholders(Set.of("A")));

    static final WhatIf WHAT_IF = new WhatIf(
            List.of("p"),
            List.of(new WhatIf.Sweep(List.of("p=1:2"), "m")),
            List.of(new WhatIf.Scenario("old", Model.named("old"))));

    static final Model MODEL = new Model(
            "name",
            "description",
            "s",
            Map.of("p", ONE),
            List.of(STATION),
            List.of(CHAIN),
            Map.of("m", "n(A)"),
            "n(A) > 0",
            WHAT_IF,
            ModelDetails.NONE.withSchema("schema.json"));

    private Filled() {}

    /**
     * Asserts that two records differ in just some components, given as each name followed by its new value. Components
     * are found by reflection, so one that is added later is checked too.
     */
    static void assertChanges(Record before, Record after, @Nullable Object... namesAndValues) {
        Map<Object, Object> expected = components(before);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            assertThat(expected.put(namesAndValues[i], namesAndValues[i + 1]))
                    .as("the old %s", namesAndValues[i])
                    .isNotEqualTo(namesAndValues[i + 1]);
        }
        assertThat(components(after)).isEqualTo(expected);
    }

    private static Map<Object, Object> components(Record record) {
        Map<Object, Object> values = new HashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                values.put(component.getName(), component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException unreadable) {
                throw new IllegalStateException(unreadable);
            }
        }
        return values;
    }

    static void assertUnmodifiable(Collection<?>... collections) {
        for (Collection<?> collection : collections) {
            assertThatThrownBy(collection::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
