package org.qanvas.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.util.Numbers;

/**
 * Turns the service times of a load-dependent station in JMVA into rates. With S(n) the time at n jobs, the rate is
 * S(1) / S(n). For a product form it must be the same for all classes.
 *
 * @param timesByChain for each chain that takes time at the station, S(1), S(2), …
 * @param line where the station stands in the file
 */
record JmvaRates(Map<String, double[]> timesByChain, Element station, int line, ReadContext reading) {
    /** Rates that differ by no more than this, relatively, come from times that were rounded when they were typed. */
    private static final double TYPED_ROUNDING = 1e-4;

    /** A difference up to this is only the rounding of arithmetic, and gets no warning. */
    private static final double ARITHMETIC_ROUNDING = 1e-10;

    /**
     * The rates. Times for more jobs than the chains have may be anything, and the table ends at the first unusable one.
     */
    Rates table(List<Chain> chains) {
        double mostJobs = chains.stream()
                .filter(chain -> timesByChain.containsKey(chain.name()))
                .mapToDouble(JmvaRates::mostJobs)
                .sum();
        int longest = timesByChain.values().stream()
                .mapToInt(times -> times.length)
                .max()
                .orElseThrow();
        List<Quantity> rates = new ArrayList<>();
        boolean rounded = false;
        for (int n = 1; n <= longest; n++) {
            DoubleSummaryStatistics ofChains = ratesAt(n);
            boolean positive = ofChains.getMin() > 0 && Double.isFinite(ofChains.getMax());
            double spread = ofChains.getMax() / ofChains.getMin() - 1;
            if (positive && spread <= TYPED_ROUNDING) {
                rates.add(Quantity.of(Numbers.tidy(ofChains.getAverage())));
                rounded |= spread > ARITHMETIC_ROUNDING;
            } else if (n > 1 && n - 1 >= mostJobs) {
                break;
            } else {
                throw unusableAt(n);
            }
        }
        if (rounded) {
            warn("Its classes' service times are only nearly proportional, so the mean of their rates is used.");
        }
        if (longest < mostJobs) {
            warn("Its service times end at " + Numbers.count(longest, "job") + ". The last one holds from there on.");
        }
        return new Rates.Table(rates);
    }

    /** An open chain has no bound, and neither has a population that a variable gives. */
    private static double mostJobs(Chain chain) {
        return chain.isOpen()
                ? Double.POSITIVE_INFINITY
                : requireNonNull(chain.population()).number().orElse(Double.POSITIVE_INFINITY);
    }

    /** Each chain's rate with n jobs present. The last time of a list holds from there on. */
    private DoubleSummaryStatistics ratesAt(int n) {
        return timesByChain.values().stream()
                .mapToDouble(times -> times[0] / times[Math.min(n, times.length) - 1])
                .summaryStatistics();
    }

    private ModelException unusableAt(int n) {
        String jobs = Numbers.count(n, "job");
        String message = timesByChain.size() > 1
                ? "The service times of '" + String.join("' and '", timesByChain.keySet())
                        + "' are not proportional and positive (at " + jobs
                        + "), so it has no product form. Let all classes speed up by the same factors."
                : "Its service time with " + jobs + " is not positive, though others are. Make them all positive.";
        return reading.fault(line, station, message);
    }

    private void warn(String message) {
        reading.warn(line, station, message);
    }
}
