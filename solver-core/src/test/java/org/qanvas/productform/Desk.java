package org.qanvas.productform;

import java.util.Arrays;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

/** Closed jobs that think and come to a desk, and open ones that come there once. A service takes 1, and goes in order of arrival. */
record Desk(int servers, int jobs, double think, double arrivalRate) {
    private static final int MOST_OPEN_JOBS = 300;

    Model model() {
        Model model = Model.named("desk")
                .with(Station.delay("Think"))
                .with(Station.queue("Desk").withServers(Quantity.of(servers)).withDiscipline(Station.Discipline.FCFS))
                .with(Chain.closed("closed", jobs).withService("Think", think).withService("Desk", 1));
        return arrivalRate == 0
                ? model
                : model.with(Chain.open("open", arrivalRate).withService("Desk", 1));
    }

    /** The jobs that a chain's arrivals find, from the weights of j closed and m open ones, summed by j + m. */
    double[] foundBy(String chain) {
        int closed = chain.equals("open") ? jobs : jobs - 1;
        double[] weights = new double[closed + MOST_OPEN_JOBS];
        double withoutOpen = 1;
        for (int j = 0; j <= closed; j++) {
            double weight = withoutOpen;
            for (int n = j; n < weights.length; n++) {
                weights[n] += weight;
                weight *= arrivalRate * (n + 1) / (n + 1 - j) / Math.min(n + 1, servers);
            }
            withoutOpen *= (closed - j) / think / Math.min(j + 1, servers);
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
