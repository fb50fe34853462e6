package kor.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeywordIndexEditorTest {
  private static final int NODES = 200;

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 2000})
  void anEditedIndexEqualsABuiltOneAndLeavesTheLastAlone(int vocabulary) {
    SplittableRandom random = new SplittableRandom(vocabulary);
    List<List<String>> words = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      words.add(anyWords(random, vocabulary));
    }
    KeywordIndex index = built(words);
    for (int round = 0; round < 300; round++) {
      List<String> before = describe(index, "");
      KeywordIndexEditor editor = new KeywordIndexEditor(index);
      for (int edits = random.nextInt(5); edits > 0; edits--) {
        int node = random.nextInt(NODES);
        words.set(node, anyWords(random, vocabulary));
        editor.set(node, words.get(node));
      }
      KeywordIndex edited = editor.build();

      KeywordIndex expected = built(words);
      assertThat(describe(index, "")).isEqualTo(before);
      assertThat(describe(edited, "")).isEqualTo(describe(expected, ""));
      assertThat(describe(edited, "cafe 1")).isEqualTo(describe(expected, "cafe 1"));
      assertThat(edited.size()).isEqualTo(expected.size());
      index = edited;
    }
  }

  private static List<String> anyWords(SplittableRandom random, int vocabulary) {
    List<String> spellings = List.of("cafe ", "Café_", " CAFE ");
    return random
        .ints(random.nextInt(4), 0, vocabulary)
        .mapToObj(word -> word == 0 ? " " : spellings.get(random.nextInt(3)) + word)
        .toList();
  }

  private static KeywordIndex built(List<List<String>> words) {
    KeywordIndexBuilder builder = new KeywordIndexBuilder(KeywordMatch.FOLDED);
    for (int node = 0; node < NODES; node++) {
      for (String word : words.get(node)) {
        builder.add(node, word);
      }
    }
    return builder.build();
  }

  private static List<String> describe(KeywordIndex index, String prefix) {
    return index.startingWith(prefix).stream()
        .map(entry -> entry.spelling() + Arrays.toString(index.nodesWith(entry.key())))
        .toList();
  }
}
