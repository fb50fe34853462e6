package kor.graph;

import static kor.graph.KeywordMatch.EXACT;
import static kor.graph.KeywordMatch.FOLDED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeywordMatchTest {
  @ParameterizedTest
  @CsvSource({
    "Café, CAFE",
    "cafe\u0301, café",
    "'\u00a0cash_machine ', Cash Machine",
    "Straße, STRASSE",
    "STRAẞE, strasse",
    "Łódź, lodz",
    "Smørrebrød, smorrebrod",
    "Phở, pho",
    "İSTANBUL, ıstanbul",
    "ＰＵＢ, pub",
    "ΚΑΦΈΣ, καφές",
    "МУЗЕЙ, музей",
    "ｶﾞ, ガ",
    "Joe’s, joe's"
  })
  void foldingJoins(String one, String other) {
    assertThat(FOLDED.key(one)).isEqualTo(FOLDED.key(other));
    assertThat(EXACT.key(one)).isNotEqualTo(EXACT.key(other));
  }

  @ParameterizedTest
  @CsvSource({"мой, мои", "все, всё", "かき, かぎ", "कल, काल", "ข้าว, ขาว", "pub, рub", "a b, ab"})
  void foldingKeepsApart(String one, String other) {
    assertThat(FOLDED.key(one)).isNotEqualTo(FOLDED.key(other));
  }

  @Test
  void foldingIgnoresATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(FOLDED.key("KIOSK")).isEqualTo("kiosk");
      assertThat(FOLDED.key("PÂTISSERIE")).isEqualTo("patisserie");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theIndexSortsNodesAndDropsRepeatsAndBlanks() {
    KeywordIndexBuilder builder = new KeywordIndexBuilder(FOLDED);
    builder.add(7, "Café");
    builder.add(2, "cafe");
    builder.add(7, "CAFE");
    builder.add(3, "car park");
    builder.add(3, "bar");
    builder.add(3, " ");

    KeywordIndex index = builder.build();

    assertThat(index.size()).isEqualTo(3);
    assertThat(index.nodesWith("cafÉ")).containsExactly(2, 7);
    assertThat(index.nodesWith("caf")).isEmpty();
    assertThat(index.startingWith("CA"))
        .map(KeywordIndex.Entry::spelling)
        .containsExactly("Café", "car park");
  }
}
