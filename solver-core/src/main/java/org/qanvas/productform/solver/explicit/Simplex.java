package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.Arrays;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.AdaptivePrecision;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.ConstantEstimate;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Quadrature;
import org.qanvas.productform.solver.ResultLayout;
import org.qanvas.productform.solver.Solver;

/**
 * The simplex integral of Casale, Harrison and Ong, Theorem 4.1: G·∏Nᵣ! = ∫ Σᵥ aᵥ Δ^(N − |v|) Δᵛ ∏ᵣ (Σₖ
 * σₖᵣ(tₖ + t₀uₖ))^Nᵣ du over the unit simplex. σ is a demand over its station's last rate. Δ^(N − |v|) is a finite
 * difference in t₀, and Δᵛ one in t. The factor aᵥ holds the {@link NumeratorCoefficients}, which are the paper's
 * φₖ(v)/σₖᵛ.
 *
 * <p>The integrand is a polynomial of degree N, so the {@link GrundmannMoeller} rule of that degree is exact. The
 * delays together count as one station with a server for each job. Time with K stations: C(K + N/2, K) × N × ∏ sₖ × R,
 * which is linear in the number of chains.
 */
public final class Simplex implements Solver, Quadrature {
    /** The first attempt has these digits, and half a digit more for each job and for each degree of the rule. */
    private static final int BASE_DIGITS = 22;

    @Override
    public Profile profile() {
        return Profile.of("simplex", AcceptedModels.ANY, Accuracy.AS_PROMISED);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return cost(network, network.jobs(), run);
    }

    @Override
    public Cost cost(ClosedNetwork network, int degree, Run run) {
        return AdaptivePrecision.cost(
                SimplexSum.operations(network, degree), digits(network, degree), SimplexSum.nodes(network, degree));
    }

    private static int digits(ClosedNetwork network, int degree) {
        return BASE_DIGITS + (network.jobs() + degree) / 2;
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        run.report("nodes", SimplexSum.nodes(network, network.jobs()));
        return new ResultLayout(network)
                .toMeans(AdaptivePrecision.stable(
                        SimplexSum.operations(network, network.jobs()),
                        digits(network, network.jobs()),
                        run,
                        decimals -> new SimplexSum(network, network.jobs(), decimals, run).constants()));
    }

    @Override
    public ConstantEstimate apply(ClosedNetwork network, int degree, Run run) {
        BigDecimal constant = AdaptivePrecision.stable(
                SimplexSum.operations(network, degree),
                digits(network, degree),
                run,
                decimals -> Arrays.copyOf(new SimplexSum(network, degree, decimals, run).constants(), 1))[0];
        return new ConstantEstimate(
                constant.signum(),
                constant.signum() == 0 ? 0 : Decimals.log(constant.abs()),
                SimplexSum.nodes(network, degree));
    }
}
