package org.qanvas.engine;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.model.ModelException;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solver.Solver;
import org.qanvas.solver.contour.NorlundRice;
import org.qanvas.solver.convolution.Convolution;
import org.qanvas.solver.dac.Dac;
import org.qanvas.solver.explicit.Explicit;
import org.qanvas.solver.explicit.Simplex;
import org.qanvas.solver.laguerre.GaussLaguerre;
import org.qanvas.solver.moments.Moments;
import org.qanvas.solver.mva.BardSchweitzer;
import org.qanvas.solver.mva.Linearizer;
import org.qanvas.solver.mva.Mva;
import org.qanvas.solver.recal.Recal;
import org.qanvas.solver.sampling.LogisticSampling;
import org.qanvas.solver.shift.FunctionalServer;
import org.qanvas.solver.shift.RateShiftConvolution;
import org.qanvas.solver.shift.RateShiftMva;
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
