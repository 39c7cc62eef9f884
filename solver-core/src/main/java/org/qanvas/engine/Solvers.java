package org.qanvas.engine;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.model.ModelException;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solver.Solver;
import org.qanvas.solver.contour.NorlundRice;
import org.qanvas.solver.convolution.Convolution;
import org.qanvas.solver.dac.Dac;
import org.qanvas.util.Spelling;

/** The registry of solvers. The command line, the window and the shared tests all list what stands here. */
public final class Solvers {
    private static final List<Solver> ALL = List.of(new Convolution(), new NorlundRice(), new Dac());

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
