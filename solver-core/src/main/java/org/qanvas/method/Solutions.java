package org.qanvas.method;

import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;

/** Changed copies of solutions. */
public final class Solutions {
    private Solutions() {}

    /** A solution with other details, whose notes take the place of its own. */
    public static Solution withDetails(Solution solution, SolutionDetails details) {
        return new Solution(
                solution.solver(),
                solution.exact(),
                solution.elapsedSeconds(),
                solution.logNormalizingConstant(),
                solution.chains(),
                solution.stations(),
                solution.measures(),
                solution.availability(),
                solution.joint(),
                solution.confidence(),
                solution.diagnostics(),
                details.notes().stream().map(Note::text).toList(),
                details);
    }
}
