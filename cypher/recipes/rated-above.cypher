// A condition on places, here a café rated above 4. A list of nodes is an item of which any one
// will do, so Cypher picks the places and the snapshot needs no keyword for them.

// Fictional sample data. Skip this statement if you have your own.
CREATE (home:Place {name: 'Home'}), (work:Place {name: 'Work'}),
  (home)-[:WALK {metres: 100}]->(:Cafe {name: 'Weak Tea', rating: 3.2})-[:WALK {metres: 100}]->(work),
  (home)-[:WALK {metres: 150}]->(:Cafe {name: 'Good Bean', rating: 4.4})-[:WALK {metres: 150}]->(work),
  (home)-[:WALK {metres: 300}]->(:Cafe {name: 'Far Roast', rating: 4.9})-[:WALK {metres: 200}]->(work);

CALL kor.preprocess('walks', {
  relationshipTypes: 'WALK', orientation: 'UNDIRECTED',
  objectiveProperty: 'metres', budgetProperty: 'metres'});

// The list goes inside `keywords`. Passed as `keywords` itself, it would ask for every café.
MATCH (home:Place {name: 'Home'}), (work:Place {name: 'Work'})
WITH home, work, COLLECT { MATCH (cafe:Cafe) WHERE cafe.rating > 4 RETURN cafe } AS cafes
CALL kor.optimalRoute('walks', home, work, [cafes], 1000)
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
