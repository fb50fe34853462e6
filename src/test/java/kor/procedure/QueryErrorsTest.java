package kor.procedure;

import static kor.procedure.Village.route;
import static kor.procedure.Village.topK;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryErrorsTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'w', home, work, [], 9                          | no graph named 'w'. Did you mean 'v'? Your graphs: 'v'
          '%d %s', home, work, [], 9                      | CALL kor.preprocess('%d %s'
          null, home, work, [], 9                         | graph must be a snapshot's name or a graph config map
          7, home, work, [], 9                            | but is 7
          'v', null, work, [], 9                          | source must be a node or its elementId(), or a point, but is null
          'v', id(home), work, [], 9                      | source must be a node or its elementId()
          'v', 'home', work, [], 9                        | source ('home') is not a node of this database
          'v', '4:x:1', work, [], 9                       | is not a node of this database
          'v', '', work, [], 9                            | is not a node of this database
          'v', '4:' + randomUUID() + ':0', work, [], 9    | is not a node of this database
          'v', home, elementId(work) + '99999', [], 9     | is not a node of this database
          'v', home, left(elementId(work), 39) + '-1', [], 9 | is not a node of this database
          'v', {}, work, [], 9                            | but is a map
          'v', home, null, [], 9                          | target is null
          'v', home, work, [], 9, {endAnywhere: true}     | target must be null
          'v', home, work, null, 9                        | keywords must be a list
          'v', home, work, [null], 9                      | keywords[0] must be
          'v', home, work, [['pub', 3]], 9                | keywords[0][1] must be a string, a node, a point, or a map such as {at: 'pub', cost: 5}, but is 3.
          'v', home, work, range(1, 33), 9                | keywords has 33 items, and the limit is 32
          'v', home, work, [], -1                         | budget must be a number, at least 0
          'v', home, work, [], true                       | budget must be
          'v', home, work, [], 0.0 / 0.0                  | but is NaN
          'v', home, work, [], '9 km'                     | but is '9 km'
          'v', home, work, [], duration({months: 1})      | a duration without months
          'v', home, work, [], 9, {algoritm: 'exact'}     | Unknown key 'algoritm' in the query config. Did you mean 'algorithm'?
          'v', home, work, [], 9, {algorithm: 'exakt'}    | Did you mean 'exact'?
          'v', home, work, [], 9, {alpha: 1, ALPHA: 0}    | has the key alpha twice
          'v', home, work, [], 9, {epsilon: 1}            | epsilon must be above 0 and below 1, but is 1
          'v', home, work, [], 9, {beta: 1}               | beta must be a finite number above 1
          'v', home, work, [], 9, {alpha: 1.5}            | alpha must be a number from 0 to 1
          'v', home, work, [], 9, {maxOverlap: -0.1}      | maxOverlap must be a number from 0 to 1
          'v', home, work, [], 9, {keep: 'both'}          | keep must be one of 'keywords', 'budget'
          'v', home, work, [], 9, {timeoutMillis: 0}      | timeoutMillis must be a whole number
          'v', home, work, [], 9, {ordered: 'yes'}        | ordered must be true or false
          'v', home, work, [], 9, {avoid: [1]}            | avoid must be a list of keywords and nodes
          """)
  void refusesABadArgument(String arguments, String message) {
    db.assertRefused(route(arguments)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"0", "1001", "-1", "null"})
  void refusesABadK(String k) {
    db.assertRefused(topK("'v', home, work, [], 9, " + k))
        .hasMessageContaining("k must be a whole number from 1 to 1000, but is " + k);
  }

  @Test
  void refusesGreedyTopK() {
    db.assertRefused(topK("'v', home, work, [], 9, 2, {algorithm: 'greedy2'}"))
        .hasMessageContainingAll("'greedy2'", "has no top-k");
  }

  @Test
  void takesThirtyTwoKeywordsAndANullConfig() {
    String keywords = "[i IN range(1, 32) | 'park']";
    assertThat(
            db.one(route("'v', home, work, " + keywords + ", 10, {ordered: true}"))
                .get("stops")
                .size())
        .isEqualTo(32);
    assertThat(db.run(route("'v', home, work, [], 10, null"))).hasSize(1);
  }

  @Test
  void refusesANodeOutsideTheSnapshot() {
    db.run("CREATE (:Person {name: 'visitor'})");
    String call = "MATCH (visitor:Person) " + route("{nodeLabels: 'Place'}, %s, 9");

    db.assertRefused(call.formatted("visitor, work, []"))
        .hasMessageContainingAll("source (node 4:", "is outside the snapshot", "nodeLabels");
    db.assertRefused(call.formatted("home, work, [visitor]"))
        .hasMessageContainingAll("keywords[0] (node", "is outside the snapshot");
  }
}
