package org.qanvas.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.testing.Cases;

class NetworkTest {
    private static Model model(String station, String chain) {
        return Cases.parse("{parameters: {users: 2}, stations: [{name: 'A', kind: 'queue', " + station
                + "}, {name: 'B', kind: 'delay'}],"
                + "chains: [{name: 'x', population: 1, service: {A: 1, B: 1}}, {name: 'c', " + chain + "}]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "servers: 0 | population: 1, service: {A: 1} | Station 'A': The number of servers is 0",
                "servers: 2, rates: [1] | population: 1, service: {A: 1} | both servers and rates",
                "rates: [1, 0] | population: 1, service: {A: 1} | The rate at n = 2 is 0",
                "rates: '3 - n' | population: 2, service: {A: 1} | The rate at n = 3 is 0",
                "discipline: 'fcfs' | population: 1, service: {A: 2} | no product form",
                "servers: 1 | population: 1.5, service: {A: 1} | whole number",
                "servers: 1 | population: 'user', service: {A: 1} | Did you mean 'users'",
                "servers: 1 | population: 2e7, service: {A: 1} | limit of 10,000,000 jobs",
                "servers: 1 | population: 1, arrivalRate: 1, service: {A: 1} | exactly one",
                "servers: 1 | population: 1, service: {a: 1} | Did you mean 'A'",
                "servers: 1 | population: 1, service: {A: -1} | zero or positive",
                "servers: 1 | population: 1, service: {A: '1/0'} | no finite value",
                "servers: 1 | population: 1, service: {A: 0} | infinite",
                "servers: 1 | population: 1, service: {A: 1}, visits: {B: 2} | no service time",
                "servers: 1 | population: 1, service: {A: 1, B: 1}, routing: {A: {B: 0.9}, B: {A: 1}} | sum to 0.9",
                "servers: 1 | population: 1, service: {A: 1, B: 1}, routing: {B: {A: 1}} | No link leaves 'A'",
                "servers: 1 | population: 1, service: {A: 1, B: 1}, routing: {A: {A: 1}, B: {B: 1}} | never get back",
                "servers: 1 | arrivalRate: 0.1, service: {A: 1}, entry: {A: 1}, routing: {A: {A: 1}} | never leave",
                "servers: 2 | arrivalRate: 5, service: {A: 0.5} | highest stable arrival rate is just under 4 for 'c'",
                "rates: 'n / (n + 2)' | arrivalRate: 1, service: {A: 1} | Station 'A': It is overloaded"
            })
    void namesTheElementAndTheRemedy(String station, String chain, String message) {
        assertThatThrownBy(() -> Network.of(model(station, chain)).requireProductForm())
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void visitsFollowFromRoutingEvenWhenItRarelyReturns() {
        Network network = Network.of(model(
                "servers: 1",
                "population: 1, service: {A: 1, B: 1}, routing: {B: {A: 1}, A: {A: '1 - 1e-15', B: 1e-15}}"));
        assertClose("visits", network.chains().get(1).visits()[0], 1e15);
    }

    @Test
    void aRateFormulaNeedHoldOnlyForJobsThatCanBePresent() {
        assertThat(Network.of(model("rates: '3 - n'", "population: 1, service: {A: 1}"))
                        .rates()
                        .get(0)
                        .at(2))
                .isEqualTo(1);
    }

    @Test
    void aParameterDefinedThroughItselfIsAnError() {
        Model model = model("servers: 1", "population: 1, service: {A: 1}")
                .withParameters(Map.of("p", new Quantity("q"), "q", new Quantity("p + 1")));
        assertThatThrownBy(() -> Network.of(model)).hasMessageContaining("through itself");
    }
}
