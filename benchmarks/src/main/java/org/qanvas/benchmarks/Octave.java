package org.qanvas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.numeric.Lattice;
import org.qanvas.util.Numbers;

/** Runs the exact MVA of Octave's queueing package, where that is installed. */
final class Octave {
    private static final int MOST_SECONDS = 120;
    /** Its tables hold every population vector, so past this many it isn't tried. */
    private static final double MOST_POINTS = 2e6;

    private Octave() {}

    /** The time and the error, as one cell of a table. */
    static String solve(Model model, Expected expected) {
        Network network = Network.of(model);
        if (Lattice.count(
                        network.chains().stream().mapToInt(Workload::population).toArray())
                > MOST_POINTS) {
            return "too large";
        }
        try {
            Process process = new ProcessBuilder("octave-cli", "--quiet", "--no-history", "--eval", script(network))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                return "over " + MOST_SECONDS + " s";
            }
            double[] printed = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .mapToDouble(line -> line.matches("[-+.\\de]+") ? Double.parseDouble(line) : Double.NaN)
                    .toArray();
            int chains = network.chains().size();
            return process.exitValue() != 0
                    ? "failed"
                    : Numbers.seconds(printed[0]) + ", "
                            + expected.error(
                                    chain -> printed[1 + network.chainIndex(chain)],
                                    station -> printed[1 + chains + network.stationIndex(station)]);
        } catch (IOException missing) {
            return "not installed";
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return "interrupted";
        }
    }

    /** Demands go in as visits of one unit each, since its multi-server queues need equal service times. */
    private static String script(Network network) {
        String demands = network.chains().stream()
                .map(chain -> row(network.stationCount(), chain::demand))
                .collect(Collectors.joining(";"));
        return "pkg load queueing; N=[%s]; V=[%s]; m=[%s]; tic; [U R Q X]=%s(N,ones(size(V)),V,m); printf('%%.17g\\n',toc,X(:,1)./V(:,1),sum(Q,1));"
                .formatted(
                        row(
                                network.chains().size(),
                                r -> network.chains().get(r).population()),
                        demands,
                        row(
                                network.stationCount(),
                                k -> network.rates().get(k).isDelay()
                                        ? 0
                                        : network.rates().get(k).level()),
                        network.chains().size() == 1 ? "qncsmva" : "qncmmva");
    }

    private static String row(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length)
                .mapToDouble(value)
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(" "));
    }
}
