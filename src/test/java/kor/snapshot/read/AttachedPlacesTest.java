package kor.snapshot.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kor.graph.KeywordMatch;
import kor.graph.Location;
import kor.limit.Limits;
import kor.snapshot.config.AttachRule;
import kor.snapshot.read.warning.AmountKind;
import kor.snapshot.read.warning.LocationKind;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import org.junit.jupiter.api.Test;

class AttachedPlacesTest {
  private static final int PLACES = 6000;
  private static final RelationshipTraits ROAD =
      new RelationshipTraits("ROAD", true, true, AmountKind.PLAIN, RelationshipTraits.Ways.ONE);

  private static NodeFacts node(long id, double x, boolean isPlace) {
    NodeTraits traits =
        new NodeTraits(
            Set.of(),
            false,
            AmountKind.NEUTRAL,
            false,
            null,
            LocationKind.CARTESIAN,
            isPlace,
            true);
    return new NodeFacts(id, 0, List.of(), 0, null, new Location(false, x, 0, 0), traits);
  }

  @Test
  void placesThatShareAPositionDoNotEachLookAtAllTheOthers() {
    ContentsBuilder builder = new ContentsBuilder(KeywordMatch.EXACT, bytes -> {});
    double[] positions = {10, 90, 5000};
    for (int place = 0; place < PLACES; place++) {
      builder.addNode(node(place, positions[place % 3], true));
    }
    int west = builder.addNode(node(PLACES, 0, false));
    int east = builder.addNode(node(PLACES + 1, 100, false));
    builder.addEdge(west, east, new WeighedRelationship(0, 0, 1, 1, List.of(), ROAD));
    builder.addEdge(east, west, new WeighedRelationship(1, 0, 1, 1, List.of(), ROAD));
    Limits limits = Limits.none();

    AttachedPlaces attached =
        AttachedPlaces.of(
            builder.parts(Limits.none()), new AttachRule(List.of("Shop"), 100), limits);

    assertThat(IntStream.range(0, PLACES))
        .allMatch(
            place -> attached.anchors.nodeOf(place) == List.of(west, east, place).get(place % 3));
    assertThat(limits.steps()).isLessThan(100L * PLACES);
  }
}
