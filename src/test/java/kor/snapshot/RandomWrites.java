package kor.snapshot;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/** Every kind of write that a snapshot reads, and some that it does not, on a small graph. */
final class RandomWrites {
  static final List<String> WORDS = List.of("pub", "Pub", "park", "zoo", "inn", "spa", "bar");
  private static final List<String> LABELS = List.of("Place", "Stop", "Place", "Other");
  private static final List<String> TYPES = List.of("ROAD", "ROAD", "ROAD", "RAIL", "IS", "IS");
  private static final List<Object> WEIGHTS = List.of(0, 1, 2, 3.5, 7, "4", Duration.ofSeconds(5));
  private static final List<Object> HOURS =
      List.of(
          "24/7",
          "Mo 09:00-17:00",
          "ask",
          "maybe",
          " ",
          7,
          "Fr 18:00-02:00; Sa off",
          new String[] {"Mo 09:00-12:00", "Tuesday: 6:00 PM – 2:00 AM"},
          new String[] {""});
  private static final List<String> NUMBERS = List.of("objective", "budget", "stay");
  private static final int UNUSABLE = -1;

  private final SplittableRandom random;
  private final Set<String> everCreated = new HashSet<>();
  int reusedIds;

  RandomWrites(SplittableRandom random) {
    this.random = random;
  }

  /** Makes all names known to the database, which a config may then use. */
  static final String NAMES =
      "CREATE (n:Place:Stop:Other {keywords: 0, tags: 0, name: 0, kind: 0, stay: 0, hours: 0, at: 0}),"
          + " (n)-[:ROAD {objective: 0, budget: 0, surface: 0, toll: 0}]->(n), (n)-[:RAIL]->(n), (n)-[:IS]->(n)";

  void write(Transaction transaction) {
    List<Node> nodes = transaction.getAllNodes().stream().toList();
    List<Relationship> relationships = transaction.getAllRelationships().stream().toList();
    int choice = nodes.size() < 3 ? 0 : random.nextInt(relationships.isEmpty() ? 14 : 24);
    switch (choice) {
      case 0, 1 -> createNode(transaction);
      case 2 -> {
        Node node = pick(nodes);
        node.getRelationships().stream().toList().forEach(Relationship::delete);
        node.delete();
      }
      case 3, 4, 5, 6 -> editNode(pick(nodes));
      case 7, 8 -> toggleLabel(pick(nodes));
      case 9, 10, 11, 12, 13 -> link(pick(nodes), pick(nodes));
      case 14, 15 -> pick(relationships).delete();
      case 16 -> set(pick(relationships), "surface", pick(WORDS));
      case 17 -> set(pick(relationships), "toll", random.nextBoolean());
      case 18, 19, 20 -> move(pick(nodes));
      default -> set(pick(relationships), pick(List.of("objective", "budget")), number());
    }
  }

  /** Replaces the values that make a reading fail. */
  static void mend(Transaction transaction) {
    Stream.<Entity>concat(
            transaction.getAllNodes().stream(), transaction.getAllRelationships().stream())
        .toList()
        .forEach(
            entity ->
                NUMBERS.stream()
                    .filter(key -> entity.getProperty(key, 0).equals(UNUSABLE))
                    .forEach(key -> entity.setProperty(key, 1)));
  }

  private void createNode(Transaction transaction) {
    Node node = transaction.createNode();
    note(node);
    move(node);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      toggleLabel(node);
      editNode(node);
    }
  }

  private void link(Node start, Node end) {
    Relationship made = start.createRelationshipTo(end, RelationshipType.withName(pick(TYPES)));
    note(made);
    set(made, "objective", number());
    set(made, "budget", number());
    set(made, "toll", random.nextBoolean());
  }

  private void note(Entity created) {
    reusedIds += everCreated.add(created.getElementId()) ? 0 : 1;
  }

  private void editNode(Node node) {
    switch (random.nextInt(7)) {
      case 0, 1 -> set(node, "keywords", pick(WORDS) + "," + pick(WORDS));
      case 2 -> set(node, "tags", new String[] {pick(WORDS), "rare " + random.nextInt(50)});
      case 3 -> set(node, pick(List.of("name", "kind")), pick(WORDS));
      case 4 -> set(node, "stay", number());
      case 5 -> set(node, "hours", pick(HOURS));
      default -> set(node, "name", pick(List.of(" ", "inn")));
    }
  }

  /** On a small lattice, so that distances tie. */
  private void move(Node node) {
    set(
        node,
        "at",
        random.nextInt(20) == 0
            ? "here"
            : Values.pointValue(
                CoordinateReferenceSystem.CARTESIAN, random.nextInt(4), random.nextInt(4)));
  }

  private void toggleLabel(Node node) {
    Label label = Label.label(pick(LABELS));
    if (node.hasLabel(label)) {
      node.removeLabel(label);
    } else {
      node.addLabel(label);
    }
  }

  private Object number() {
    return random.nextInt(30) == 0 ? UNUSABLE : pick(WEIGHTS);
  }

  private void set(Entity entity, String key, Object value) {
    if (random.nextInt(4) == 0) {
      entity.removeProperty(key);
    } else {
      entity.setProperty(key, value);
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
