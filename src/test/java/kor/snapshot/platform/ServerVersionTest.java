package kor.snapshot.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerVersionTest {
  @ParameterizedTest
  @CsvSource({
    "5.26.30, false",
    "2025.09.0, false",
    "2025.10.0, false",
    "2025.10.1, true",
    "2026.08.1-SNAPSHOT, true",
    "dev, false"
  })
  void comparesReleasesByNumber(String version, boolean atLeast) {
    assertThat(ServerVersion.isAtLeast(version, 2025, 10, 1)).isEqualTo(atLeast);
  }

  @ParameterizedTest
  @CsvSource({"5.9.0, true", "5.25.1, true", "5.26.0, false", "2025.01.0, false", "dev, false"})
  void korIsOffBefore526(String version, boolean off) {
    assertThat(ServerVersion.whyTooOld(version) != null).isEqualTo(off);
  }
}
