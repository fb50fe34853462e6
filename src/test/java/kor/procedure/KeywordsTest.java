package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Where keywords come from, as kor.keywords shows them. */
class KeywordsTest {
  private TestDatabase db;

  @BeforeEach
  void empty() {
    db = TestDatabase.empty();
  }

  private List<String> keywords(String arguments) {
    return db.run("CALL kor.keywords(" + arguments + ")").stream()
        .map(row -> row.get("keyword").asString() + "=" + row.get("nodeCount"))
        .toList();
  }

  @Test
  void listsTheCommonestFirstByPrefix() {
    db.run(Village.CREATE);

    assertThat(keywords("{}"))
        .containsExactly("food=2", "outdoors=2", "beach=1", "Café=1", "Park=1", "pub=1");
    assertThat(keywords("{}, 'P'")).containsExactly("Park=1", "pub=1");
    assertThat(keywords("{}, 'cafe'")).containsExactly("Café=1");
    assertThat(keywords("{}, null, 1")).containsExactly("food=2");
    assertThat(keywords("{}, '', 0")).isEmpty();
    db.assertRefused("CALL kor.keywords({}, '', -1)").hasMessageContaining("limit must be");
  }

  @Test
  void splitsStringsButNotTheItemsOfLists() {
    db.run("CREATE ({keywords: 'Bars, Coffee & Tea;; a|b/c'}), ({keywords: ['x, y', '']})");

    assertThat(keywords("{keywordMatch: 'exact'}"))
        .containsExactly("Bars=1", "Coffee & Tea=1", "a=1", "b/c=1", "x, y=1");
    assertThat(keywords("{keywordSeparators: '/'}")).hasSize(3).contains("c=1");
    assertThat(keywords("{keywordSeparators: ''}")).hasSize(2);
  }

  @Test
  void readsAPrintedListAsTheListThatItWas() {
    db.run("CREATE ({keywords: $printed})", Map.of("printed", "['A, B', \"St John's\"]"));

    assertThat(keywords("{}")).containsExactly("A, B=1", "St John's=1");
    assertThat(keywords("{keywordSeparators: ''}")).containsExactly("A, B=1", "St John's=1");
  }

  @Test
  void exactMatchingKeepsSpellingsApart() {
    db.run("CREATE ({keywords: ['Café']}), ({keywords: ['cafe']})");

    assertThat(keywords("{keywordMatch: 'exact'}")).containsExactly("Café=1", "cafe=1");
    assertThat(keywords("{}")).singleElement().asString().endsWith("=2");
  }

  @Test
  void joinsSeveralPropertiesAndLabels() {
    db.run("CREATE (:Museum {kind: 'museum', stars: 5, floors: [1, 2]})");

    assertThat(keywords("{keywordProperties: ['kind', 'stars', 'floors'], keywordLabels: true}"))
        .containsExactly("1=1", "2=1", "5=1", "museum=1");
  }

  @Test
  void takesKeywordsFromLinkedNodesWithoutTravellingTheLinks() {
    db.run(
        """
        CREATE (shop:Business {name: 'Anvil'})-[:IN_CATEGORY]->(:Category {name: 'Bars'}),
          (shop)<-[:DESCRIBES]-(:Tags {amenity: 'pub;cafe', cuisine: 'thai'})
        """);
    String config =
        """
        {keywordRelationships: [{type: 'IN_CATEGORY'},
          {type: 'DESCRIBES', direction: 'incoming', property: ['amenity', 'cuisine']}]}
        """;

    assertThat(keywords(config)).containsExactly("Bars=1", "cafe=1", "pub=1", "thai=1");
    assertThat(db.one("CALL kor.list()").get("relationshipCount").asInt()).isZero();

    db.run("MATCH (category:Category) SET category.name = 'Inns'");
    assertThat(keywords(config)).contains("Inns=1");
    db.run("MATCH ()-[link:DESCRIBES]->() DELETE link");
    assertThat(keywords(config)).containsExactly("Inns=1");
  }
}
