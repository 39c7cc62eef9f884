package org.qanvas.productform.solver.laguerre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/**
 * Copies of single servers as single servers. With n jobs, c copies have the weight C(n + c − 1, n)·(D/c)ⁿ. That is the
 * weight of one server with the demand D/c, at which a further chain of c − 1 jobs stays for ever with a demand of 1.
 */
final class ResidentJobs {
    private final ClosedNetwork original;
    private final ClosedNetwork extended;

    /** The stations whose copies are replaced. */
    private final int[] hosts;

    ResidentJobs(ClosedNetwork original) {
        this.original = original;
        hosts = IntStream.range(0, original.stations())
                .filter(k -> original.rate(k).copies() > 1
                        && original.rate(k).ofOneCopy().isFixed())
                .toArray();
        extended = hosts.length == 0 ? original : extend();
    }

    private ClosedNetwork extend() {
        int chains = original.chains();
        double[][] demands = Arrays.stream(original.demands())
                .map(row -> Arrays.copyOf(row, chains + hosts.length))
                .toArray(double[][]::new);
        int[] populations = Arrays.copyOf(original.populations(), chains + hosts.length);
        List<String> chainNames = new ArrayList<>(original.chainNames());
        List<RateCurve> rates = new ArrayList<>(original.rates());
        for (int i = 0; i < hosts.length; i++) {
            int k = hosts[i];
            RateCurve rate = original.rate(k);
            for (int r = 0; r < chains; r++) {
                demands[k][r] /= rate.copies() * rate.ofOneCopy().at(1);
            }
            demands[k][chains + i] = 1;
            populations[chains + i] = residents(k);
            chainNames.add(original.stationNames().get(k));
            rates.set(k, RateCurve.SINGLE);
        }
        return new ClosedNetwork(original.stationNames(), chainNames, demands, populations, rates);
    }

    private int residents(int station) {
        return Arrays.binarySearch(hosts, station) < 0
                ? 0
                : original.rate(station).copies() - 1;
    }

    /** The network with the resident jobs, which has the same normalizing constant. */
    ClosedNetwork network() {
        return extended;
    }

    Means withoutResidents(Means withResidents) {
        Means means = new Means(original);
        means.logNormalizingConstant = withResidents.logNormalizingConstant;
        Arrays.setAll(means.throughput, r -> withResidents.throughput[r]);
        Arrays.setAll(means.queue, k -> Arrays.copyOf(withResidents.queue[k], original.chains()));
        return means;
    }

    double[] withoutResidents(int station, double[] distribution) {
        return Arrays.copyOfRange(distribution, residents(station), distribution.length);
    }
}
