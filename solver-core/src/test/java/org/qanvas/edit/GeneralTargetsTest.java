package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;

/** The numbers beyond product form as targets. */
class GeneralTargetsTest {
    static final Model GENERAL = ModelFiles.read(Path.of("src/test/resources/formats/format-2-general.json"))
            .model();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "capacity(Web) | 6 | true",
                "regionCapacity(Back) | 2 | true",
                "needed(Merge) | 2 | true",
                "priority(probe) | 0 | true",
                "tasks(Split, Shard, search) | 2 | true",
                "phases(probe) | 3 | true",
                "patience(Web, search) | 4 | false",
                "scv(Web, search) | 2 | false",
                "p(Shard, search) | 0.1 | false",
                "ratio(Shard, search) | 20 | false",
                "becomes(Users, buy, browse) | 0.6 | false",
                "capacity(Index) | Infinity | true"
            })
    void isListedReadAndSet(String text, double value, boolean whole) {
        Target target = Target.parse(text, GENERAL);
        assertThat(target).hasToString(text).isIn(Target.all(GENERAL));
        assertThat(target.value(GENERAL)).isEqualTo(value);
        assertThat(target.problem(GENERAL)).isEmpty();
        assertThat(target.isWhole(GENERAL)).isEqualTo(whole);
        assertThat(target.value(target.set(GENERAL, 7))).isEqualTo(7);
    }

    @Test
    void everyListedTargetReadsBack() {
        assertThat(Target.all(GENERAL))
                .allSatisfy(target ->
                        assertThat(Target.parse(target.toString(), GENERAL)).isEqualTo(target));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "capacity(Split) | a fork has no capacity",
                "service(Balancer, search) | takes no time",
                "probability(Split, Shard, search) | Use tasks(Split, Shard, search)",
                "tasks(Web, Split, search) | Use probability(",
                "scv(Shard, search) | Use p or ratio",
                "scv(buy) | the shape is exponential",
                "scv(a, b, c) | scv(station, chain) or scv(chain)",
                "patience(CPU, buy) | closed",
                "patience(Shard, search) | no job waits",
                "needed(Web) | group or a join",
                "becomes(Users, buy, buy) | own chain",
                "regionCapacity(Bak) | 'Back'?"
            })
    void isRefusedWhereItHasNoMeaning(String text, String message) {
        assertThatThrownBy(() -> Target.parse(text, GENERAL))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anEmptyTextTakesANumberAway() {
        Quantity none = new Quantity("");
        Target capacity = Target.parse("capacity(Index)", GENERAL);
        assertThat(capacity.set(capacity.set(GENERAL, 3), none)).isEqualTo(GENERAL);
        Target needed = Target.parse("needed(Merge)", GENERAL);
        Model all = needed.set(GENERAL, none);
        assertThat(needed.isDefault(all)).isTrue();
        assertThat(needed.value(all)).isEqualTo(3);
    }

    @Test
    void aRegionsCapacityMayBeWrittenAsAStations() {
        assertThat(Target.parse("capacity(Back)", GENERAL)).hasToString("regionCapacity(Back)");
    }

    @Test
    void theTasksOfAClosedChainAreNotScaledToOne() {
        Model closed = GENERAL.with(GENERAL.chain("search").orElseThrow().withPopulation(Quantity.of(2)));
        Model asked = Target.parse("tasks(Split, Shard, search)", closed).set(closed, 4);
        assertThat(Target.parse("tasks(Split, Index, search)", asked).value(asked))
                .isEqualTo(1);
    }

    @Test
    void everyParameterMovesTheNetworkAndThoseOfCountsAreWhole() {
        assertThat(GENERAL.parameters().keySet()).allMatch(name -> ParameterUses.movesTheNetwork(GENERAL, name));
        assertThat(GENERAL.parameters().keySet())
                .filteredOn(name -> Target.parse(name, GENERAL).isWhole(GENERAL))
                .containsExactly("room", "votes", "tasks", "rank", "k", "threads");
    }

    @Test
    void patienceIsATime() {
        assertThat(TypedTimes.read("2 min", Target.parse("patience(Web, search)", GENERAL), GENERAL))
                .hasToString("120");
        Model converted = TimeScale.converted(GENERAL, "ms");
        assertThat(converted.parameters())
                .containsEntry("wait", Quantity.of(4000))
                .containsEntry("burst", Quantity.of(5));
        assertThat(Target.parse("patience(Web, search)", converted).value(converted))
                .isEqualTo(4000);
        assertThat(converted.whatIf().sweeps().get(0).vary()).containsExactly("patience(Web, search)=1000:4000:1000");
    }
}
