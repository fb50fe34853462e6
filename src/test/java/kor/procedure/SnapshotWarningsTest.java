package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;

/** What reading a graph warns of, and what it lets pass. */
class SnapshotWarningsTest {
  private static final String ROADS =
      "relationshipTypes: 'ROAD', objectiveProperty: 'length', budgetProperty: 'length'";

  private final TestDatabase db = TestDatabase.empty();

  @BeforeEach
  void load() {
    db.run(
        """
        CREATE (a:Spot {kind: 'toilets', blank: ' ; '})-[:ROAD {length: 5}]->(b:Spot {kind: 'pub'}),
          (b)-[:FERRY]->(a), (a)-[:IN_COUNTRY]->(:Country {code: 'XN', kind: 'country'}),
          (:Owner {name: 'Ann', toll: 1, stay: 1, hours: '24/7'})
        """);
  }

  @Test
  void aSoundConfigHasNone() {
    assertThat(warnings(ROADS)).isEmpty();
    assertThat(warnings(ROADS + ", nodeLabels: 'Spot', keywordProperties: 'kind'")).isEmpty();
  }

  @Test
  void aKeywordPropertyThatYieldsNothing() {
    assertThat(
            warnings(ROADS + ", nodeLabels: 'Spot', keywordProperties: ['kind', 'name', 'blank']"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("keywordProperties names 'blank'"),
            second -> assertThat(second).startsWith("keywordProperties names 'name'"));
  }

  @Test
  void aLinkThatYieldsNothingOffersWhatIsThere() {
    assertOnly(
        ROADS + ", keywordRelationships: [{type: 'IN_COUNTRY'}]",
        "reads 'name' from the nodes linked by 'IN_COUNTRY'",
        "Those nodes have 'code', 'kind'.");
    assertOnly(
        ROADS
            + ", nodeLabels: 'Spot', keywordRelationships: [{type: 'IN_COUNTRY', direction: 'INCOMING', property: 'code'}]",
        "no selected node has such a relationship. Did you mean 'OUTGOING'?");
  }

  @Test
  void labelsThatNoNodeHas() {
    db.run("MATCH (n) REMOVE n:Spot:Country:Owner");

    assertOnly(ROADS + ", keywordLabels: true", "keywordLabels gives no keyword");
  }

  @Test
  void aWeightPropertyThatNoSelectedRelationshipHas() {
    assertOnly(
        "relationshipTypes: 'ROAD', objectiveProperty: 'toll', defaultObjective: 0, budgetProperty: 'length'",
        "weight property 'toll'",
        "(defaultObjective)");
    assertOnly(
        "objectiveProperty: 'toll', budgetProperty: 'toll', defaultObjective: 0, defaultBudget: 1",
        "(defaultBudget and defaultObjective)");
  }

  @Test
  void aTypeThatLivesOnItsDefaultsIsSound() {
    assertThat(
            warnings(
                "objectiveProperty: 'length', budgetProperty: null, defaultBudget: 1,"
                    + " relationshipTypes: {ROAD: {}, FERRY: {defaultObjective: 0}}"))
        .isEmpty();
  }

  @Test
  void keywordsWhereNoRelationshipLeadsButNotOnCategories() {
    String linked =
        ROADS
            + ", keywordProperties: 'kind',"
            + " keywordRelationships: [{type: 'IN_COUNTRY', property: 'code', direction: '%s'}]";
    assertThat(warnings(linked.formatted("OUTGOING"))).isEmpty();
    assertThat(warnings(linked.formatted("BOTH"))).isEmpty();

    String id =
        db.one(
                "MATCH (c:Country) CREATE (n {kind: 'toilets'})-[:IN_COUNTRY]->(c) RETURN elementId(n)")
            .get(0)
            .asString();
    for (String direction : List.of("OUTGOING", "BOTH")) {
      assertOnly(
          linked.formatted(direction),
          "1 node has keywords but no ROAD relationship",
          id,
          "'toilets' (1 of 2)");
    }
  }

  @Test
  void manyStrandedNodesAreCounted() {
    db.run("UNWIND range(1, 19) AS i CREATE (:Spot {kind: 'toilets'})");

    assertOnly(
        ROADS + ", nodeLabels: 'Spot', keywordProperties: 'kind'",
        "19 nodes have",
        "and 16 more",
        "'toilets' (19 of 20)");
  }

  @Test
  void staysAndHoursThatNoSelectedNodeHas() {
    assertOnly(ROADS + ", nodeLabels: 'Spot', stayProperty: 'stay'", "stayProperty names 'stay'");
    assertOnly(
        ROADS + ", nodeLabels: 'Spot', openingHoursProperty: 'hours'",
        "openingHoursProperty names 'hours'");
  }

  @Test
  void unreadableHoursAreCounted() {
    db.run(
        "UNWIND ['when it suits', 'when it suits', 9, ['24/7', 'ask'], ['24/7'], '', [' '], '[]', 'Mo 09:00-12:00'] AS hours CREATE ({hours: hours})");

    assertOnly(
        ROADS + ", openingHoursProperty: 'hours'",
        "4 nodes have",
        "'when it suits'",
        "9",
        "['24/7', 'ask']");
  }

  @Test
  void nightsThatASemicolonCutsOffAreCounted() {
    db.run(
        """
        UNWIND ['Sa 20:00-03:00; Su off', 'Sa 20:00-03:00; Su off', 'Sa 20:00-03:00, Su 10:00-12:00',
          ['Sa 20:00-03:00', 'Su off']] AS hours CREATE ({hours: hours})
        """);

    assertOnly(
        ROADS + ", openingHoursProperty: 'hours'",
        "2 nodes have",
        "cuts off the night before",
        "such as 'Sa 20:00-03:00; Su off'.",
        "part the rules with ','");
  }

  @Test
  void durationsBesideNumbersOfNoStatedUnit() {
    db.run("MATCH (n:Spot) SET n.stay = duration('PT20M')");

    assertOnly(ROADS + ", stayProperty: 'stay'", "mix durations with plain numbers", "budgetUnit");
    assertThat(warnings(ROADS + ", stayProperty: 'stay', budgetUnit: 'minutes'")).isEmpty();
  }

  @Test
  void anEmptySelectionIsTheOnlyWarning() {
    assertOnly(
        ROADS + ", nodeLabels: 'Owner', keywordProperties: 'name'", "No relationship is selected");

    db.run("MATCH (n:Owner) DELETE n");
    assertOnly(ROADS + ", nodeLabels: 'Owner', keywordProperties: 'name'", "No node is selected");
  }

  @Test
  void aProjectionWarnsToo() {
    assertThat(projected("Spot", "kind")).isEmpty();
    assertThat(projected("Spot", "knid")).singleElement().asString().contains("give no keyword");
    assertThat(projected("Country", "kind")).singleElement().asString().startsWith("No row has");
    assertThat(projected("Spot|Country", "kind"))
        .singleElement()
        .asString()
        .contains("1 node has keywords but no projected relationship", "'country' (1 of 1)");
  }

  private List<String> projected(String labels, String property) {
    String query =
        """
        MATCH (a:%s) OPTIONAL MATCH (a)-[r:ROAD]->(b)
        RETURN kor.project('p', a, b, {relationship: r, objective: 1, budget: 1, sourceKeywords: a.%s})
        """;
    return db.one(query.formatted(labels, property)).get(0).get("warnings").asList(Value::asString);
  }

  private void assertOnly(String config, String... words) {
    assertThat(warnings(config)).singleElement().asString().contains(words);
  }

  /** Those of kor.preprocess, which its estimate and kor.list must repeat. */
  private List<String> warnings(String config) {
    Value warnings = db.one("CALL kor.preprocess('g', {" + config + "})").get("warnings");
    assertThat(db.one("CALL kor.preprocess.estimate({" + config + "})").get("warnings"))
        .isEqualTo(warnings);
    assertThat(db.one("CALL kor.list('g')").get("warnings")).isEqualTo(warnings);
    return warnings.asList(Value::asString);
  }
}
