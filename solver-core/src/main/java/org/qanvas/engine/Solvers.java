package org.qanvas.engine;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.model.ModelException;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.productform.solver.dac.Dac;
import org.qanvas.productform.solver.explicit.Explicit;
import org.qanvas.productform.solver.explicit.Simplex;
import org.qanvas.productform.solver.laguerre.GaussLaguerre;
import org.qanvas.productform.solver.moments.Moments;
import org.qanvas.productform.solver.mva.BardSchweitzer;
import org.qanvas.productform.solver.mva.Linearizer;
import org.qanvas.productform.solver.mva.Mva;
import org.qanvas.productform.solver.recal.Recal;
import org.qanvas.productform.solver.sampling.LogisticSampling;
import org.qanvas.productform.solver.shift.FunctionalServer;
import org.qanvas.productform.solver.shift.RateShiftConvolution;
import org.qanvas.productform.solver.shift.RateShiftMva;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Spelling;

/** The registry of solvers. The command line, the window and the shared tests all list what stands here. */
public final class Solvers {
    private static final List<Solver> ALL = List.of(
            new Convolution(),
            new Mva(),
            new RateShiftConvolution(),
            new RateShiftMva(),
            new FunctionalServer(),
            new Explicit(),
            new NorlundRice(),
            new Simplex(),
            new Dac(),
            new GaussLaguerre(),
            new Recal(),
            new Moments(false),
            new Moments(true),
            new LogisticSampling(),
            new BardSchweitzer(),
            new Linearizer());

    private Solvers() {}

    public static List<Solver> all() {
        return ALL;
    }

    /** {@code auto}, then every solver's id. */
    public static List<String> ids() {
        return Stream.concat(Stream.of(SolveOptions.AUTO), ALL.stream().map(Solver::id))
                .toList();
    }

    public static Solver byId(String id) {
        return ALL.stream()
                .filter(solver -> solver.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new ModelException("There is no solver '" + id + "'." + Spelling.suggest(id, ids())));
    }
}
