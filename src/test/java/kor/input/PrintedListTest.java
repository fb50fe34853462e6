package kor.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedListTest {

  @Test
  void readsWhatPythonPrints() {
    assertThat(PrintedList.items("['A', 'B']")).containsExactly("A", "B");
    assertThat(PrintedList.items(" [\"St John's\",'a, b' , 'c]'] "))
        .containsExactly("St John's", "a, b", "c]");
    assertThat(PrintedList.items("['it\\'s \"so\"', 'a\\\\', 'no\\xa0break', '$1']"))
        .containsExactly("it's \"so\"", "a\\", "no\u00a0break", "$1");
    assertThat(PrintedList.items("[12, 3.5, True, None, 'A', nan]"))
        .containsExactly("12", "3.5", "True", "A");
    assertThat(PrintedList.items("[]")).isEmpty();
  }

  @Test
  void keepsAnApostropheThatIsNotEscaped() {
    assertThat(PrintedList.items("['St John's', 'B']")).containsExactly("St John's", "B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[", "]", "pub", "[closed]", "[a], [b]", "['A'", "['A]", "[,]", "['\\]"})
  void leavesOtherTextAlone(String text) {
    assertThat(PrintedList.items(text)).isNull();
  }

  @Property(tries = 200, seed = "1")
  void readsWhatJsonPrints(@ForAll List<String> items) {
    List<String> printable = items.stream().map(item -> item.replaceAll("[\b\f]", "")).toList();

    assertThat(PrintedList.items(new Gson().toJson(printable))).isEqualTo(printable);
  }
}
