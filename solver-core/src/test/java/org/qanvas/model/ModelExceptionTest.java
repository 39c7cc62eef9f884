package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelExceptionTest {
    private static List<Problem> problems(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Problem(Element.MODEL, "P" + i))
                .toList();
    }

    @Test
    void carriesOneProblemWithItsCause() {
        ModelException exception = new ModelException(Cause.OVERLOAD, Element.station("A"), "Too busy.");
        assertThat(exception).hasMessage("Station 'A': Too busy.");
        assertThat(exception.problems()).containsExactly(new Problem(Element.station("A"), "Too busy."));
        assertThat(exception.problems().get(0).details().cause()).isEqualTo(Cause.OVERLOAD);
    }

    @Test
    void theOldConstructorsGiveNoCause() {
        List<ModelException> old =
                List.of(new ModelException("Wrong."), new ModelException(Element.chain("c"), "Wrong."));
        assertThat(old).extracting(ModelException::getMessage).containsExactly("Wrong.", "Chain 'c': Wrong.");
        assertThat(old)
                .extracting(exception -> exception.problems().get(0).details())
                .containsOnly(ProblemDetails.NONE);
    }

    @Test
    void theMessageListsTenProblemsAndCountsTheRest() {
        String ten = "P1\nP2\nP3\nP4\nP5\nP6\nP7\nP8\nP9\nP10";
        assertThat(new ModelException(problems(10))).hasMessage(ten);
        assertThat(new ModelException(problems(12))).hasMessage(ten + "\n… and 2 more.");
    }

    @Test
    void keepsAllProblemsInACopyThatNobodyCanChange() {
        List<Problem> problems = new ArrayList<>(problems(12));
        ModelException exception = new ModelException(problems);
        problems.clear();
        assertThat(exception.problems()).isEqualTo(problems(12));
        assertUnmodifiable(exception.problems());
    }
}
