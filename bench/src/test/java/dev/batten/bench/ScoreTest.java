package dev.batten.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreTest {
    @Test
    void missedDoubledAndMisplacedResultsAreAllWrong() {
        Puzzle puzzle = Puzzle.ofFamilies("many").get(0);
        List<double[]> right = Score.solve(puzzle);
        assertThat(Score.isRight(puzzle, right)).isTrue();
        assertThat(Score.isRight(puzzle, right.subList(1, right.size()))).isFalse();

        List<double[]> doubled = new ArrayList<>(right);
        doubled.add(right.get(0));
        assertThat(Score.isRight(puzzle, doubled)).isFalse();

        List<double[]> misplaced = new ArrayList<>(right);
        misplaced.set(0, new double[] {right.get(0)[0] + 1e-4});
        assertThat(Score.isRight(puzzle, misplaced)).isFalse();
    }
}
