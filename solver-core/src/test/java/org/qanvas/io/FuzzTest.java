package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Rates;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

/** Whatever the input, the outcome is a model or a message. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "1e999",
            "99999999999",
            "NaN",
            "null",
            "\"",
            "'",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            ",",
            ";",
            ":",
            "<",
            ">",
            "&",
            "</",
            "\n",
            "\t",
            "\\",
            "/*",
            "n",
            "^",
            "1/0",
            " ",
            "\u0000",
            "İ",
            "\ud83d\ude00");
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");
    private static final SolveOptions BRIEF = SolveOptions.DEFAULT.withTimeLimit(0.02);

    /** The chances of a mutation's variants, each as one in so many. */
    private static final int COPIES_A_TOKEN = 4;

    private static final int CUTS_THE_REST = 40;
    private static final int KEEPS_THE_OLD_TOKEN = 4;
    private static final int MOST_MUTATIONS = 3;

    private static final Model CENTRAL = Cases.model("small/central-server-routing");
    private static final List<Sample> SAMPLES = List.of(
            new Sample("m.json", frozenModel("format-1")),
            new Sample("m.csv", VariantsTest.CSV),
            new Sample("m.jmva", JmvaTest.fixture("closed-new")),
            new Sample("m.jmva", JmvaTest.fixture("mixed-old")));

    private static final String GENERAL = frozenModel("format-2-general");

    /** A number, or a word in quotes. Putting one in the place of another leaves the text JSON, so that its model is checked too. */
    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"|-?[\\d.]+");

    private static final List<String> ODD_VALUES =
            List.of("0", "-1", "0.5", "1e308", "1e-320", "99999999999", "\"\"", "\"0/0\"", "[]", "{}", "null");

    private record Sample(String name, String text) {}

    private static String frozenModel(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/formats/" + name + ".json"));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** The text with a few tokens replaced or added, and now and then cut short. */
    private static String mutated(String text, SplittableRandom random) {
        String result = text;
        for (int i = random.nextInt(MOST_MUTATIONS); i >= 0; i--) {
            List<MatchResult> tokens = TOKEN.matcher(result).results().toList();
            if (tokens.isEmpty()) {
                break;
            }
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String piece = random.nextInt(COPIES_A_TOKEN) == 0
                    ? tokens.get(random.nextInt(tokens.size())).group()
                    : PIECES.get(random.nextInt(PIECES.size()));
            String rest = "";
            if (random.nextInt(CUTS_THE_REST) != 0) {
                rest = result.substring(random.nextInt(KEEPS_THE_OLD_TOKEN) == 0 ? token.start() : token.end());
            }
            result = result.substring(0, token.start()) + piece + rest;
        }
        return result;
    }

    private static void assertAnswerOrMessage(String input, Supplier<Model> reader) {
        try {
            Model model = reader.get();
            assertThat(ModelFiles.read(ModelFiles.toJson(model).getBytes(UTF_8), "again.json")
                            .model()
                            .stations())
                    .hasSameSizeAs(model.stations());
            Solution solution = Qanvas.solve(model, BRIEF);
            assertThat(solution.stations().values())
                    .as(input)
                    .allMatch(station -> Double.isFinite(station.queueLength()) && station.throughput() >= 0);
            assertThat(solution.measures().values()).as(input).allMatch(Double::isFinite);
        } catch (ModelException | SolverRefusal refused) {
            assertThat(refused.getMessage()).as(input).isNotBlank().doesNotContain("Exception", "tools.jackson");
        } catch (RuntimeException bug) {
            throw new AssertionError(input, bug);
        }
    }

    @Property(tries = 1500, seed = "11")
    void files(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        String text = mutated(sample.text(), random);
        assertAnswerOrMessage(
                text, () -> ModelFiles.read(text.getBytes(UTF_8), sample.name()).model());
    }

    private static String withOtherValues(String text, SplittableRandom random) {
        String result = text;
        for (int i = random.nextInt(MOST_MUTATIONS); i >= 0; i--) {
            List<MatchResult> values = VALUE.matcher(result).results().toList();
            MatchResult old = values.get(random.nextInt(values.size()));
            String value = random.nextBoolean()
                    ? values.get(random.nextInt(values.size())).group()
                    : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
            result = result.substring(0, old.start()) + value + result.substring(old.end());
        }
        return result;
    }

    @Property(tries = 200, seed = "13")
    void everyFieldOfFormatTwo(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String declared = GENERAL.replace("\"format\": 2", "\"format\": " + random.nextInt(1, 3));
        String text =
                random.nextInt(COPIES_A_TOKEN) == 0 ? mutated(declared, random) : withOtherValues(declared, random);
        try {
            Model model = ModelFiles.read(text.getBytes(UTF_8), "m.json").model();
            String saved = ModelFiles.toJson(model);
            assertThat(ModelFiles.toJson(
                            ModelFiles.read(saved.getBytes(UTF_8), "m.json").model()))
                    .as(text)
                    .isEqualTo(saved);
            Network.of(model);
        } catch (ModelException refused) {
            assertThat(refused.getMessage()).as(text).isNotBlank().doesNotContain("Exception", "tools.jackson");
        } catch (RuntimeException bug) {
            throw new AssertionError(text, bug);
        }
    }

    @Property(tries = 700, seed = "12")
    void expressions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String measure = mutated(
                "if(n(CPU, requests) >= 2 and not n('Slow disk') == 0, max(users / 3, 1) ^ -2, sqrt(cores))", random);
        String rates = mutated("min(n, cores) / (1 + 0.1 * log(n))", random);
        assertAnswerOrMessage(measure, () -> CENTRAL.withMeasures(Map.of("m", measure)));
        assertAnswerOrMessage(
                rates, () -> CENTRAL.with(CENTRAL.station("CPU").orElseThrow().withRates(new Rates.Formula(rates))));
    }
}
