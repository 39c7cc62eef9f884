package org.qanvas.ctmc;

import java.util.SplittableRandom;

/** Guesses a likely state of an irreducible chain, by following it for a while. A bad guess costs time and no accuracy. */
final class LikelyState {
    private static final long SEED = 1;
    private static final int MOST_STEPS = 200_000;

    private LikelyState() {}

    static int of(RateMatrix rates) {
        SplittableRandom random = new SplittableRandom(SEED);
        int state = 0;
        for (int step = Math.min(rates.states(), MOST_STEPS); step > 0; step--) {
            double total = 0;
            for (int t = rates.firsts[state]; t < rates.firsts[state + 1]; t++) {
                total += rates.rates[t];
            }
            int chosen = rates.firsts[state];
            double left = random.nextDouble() * total - rates.rates[chosen];
            while (left > 0 && chosen + 1 < rates.firsts[state + 1]) {
                left -= rates.rates[++chosen];
            }
            state = rates.targets[chosen];
        }
        return state;
    }
}
