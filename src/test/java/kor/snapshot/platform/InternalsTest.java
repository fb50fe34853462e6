package kor.snapshot.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class InternalsTest {
  /** As if the server had renamed something: kor's class files ask for a name that it lacks. */
  private static Internals without(String name) {
    String other = name.substring(0, name.length() - 1) + "_";
    return new Internals(
        new ClassLoader(Internals.class.getClassLoader()) {
          @Override
          public InputStream getResourceAsStream(String file) {
            try (InputStream in = super.getResourceAsStream(file)) {
              String bytes = new String(in.readAllBytes(), ISO_8859_1);
              return new ByteArrayInputStream(bytes.replace(name, other).getBytes(ISO_8859_1));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
  }

  @Test
  void thisNeo4jHasAll() {
    assertThat(Internals.OF_THIS_SERVER.whyOff()).isNull();
    assertThat(Internals.OF_THIS_SERVER.warnings()).isEmpty();
  }

  @Test
  void withoutWhatReadingNeedsKorIsOff() {
    assertThat(without("allNodesScan").whyOff())
        .contains("kor is off", "Read.allNodesSca_", "Writes to the database are not affected");
  }

  @Test
  void withoutWhatListeningNeedsItGoesOnWithout() {
    Internals internals = without("GlobalTransactionEventListeners");

    assertThat(internals.whyOff()).isNull();
    assertThat(internals.canListen()).isFalse();
    assertThat(internals.warnings())
        .singleElement()
        .asString()
        .contains("cannot listen", "GlobalTransactionEventListener_", "read in full");
  }

  @Test
  void nestedClassesAreCheckedToo() {
    assertThat(without("getTransactionId").canListen()).isFalse();
  }
}
