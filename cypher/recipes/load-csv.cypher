// Nodes and edges from CSV. Copy nodes.csv and edges.csv (there is a fictional pair in csv/) into
// the server's import folder. In Neo4j Browser, put :auto before a statement with IN TRANSACTIONS.

CREATE CONSTRAINT place_id IF NOT EXISTS FOR (place:Place) REQUIRE place.id IS UNIQUE;

LOAD CSV WITH HEADERS FROM 'file:///nodes.csv' AS row
CALL (row) {
  CREATE (:Place {id: row.id, name: row.name, keywords: split(row.keywords, '|'),
    location: point({latitude: toFloat(row.lat), longitude: toFloat(row.lon)})})
} IN TRANSACTIONS OF 10000 ROWS;

// The weights stay strings: kor reads those, and names a bad one that toFloat would turn into null.
LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
CALL (row) {
  MATCH (source:Place {id: row.source}), (target:Place {id: row.target})
  CREATE (source)-[:ROAD {objective: row.objective, budget: row.budget}]->(target)
} IN TRANSACTIONS OF 10000 ROWS;

// objective, budget and keywords are the default property names.
CALL kor.preprocess('roads', {relationshipTypes: 'ROAD'});

MATCH (start:Place {id: '1'})
CALL kor.optimalRoute('roads', start, start, ['café', 'museum'], 1500)
YIELD path, objectiveScore, budgetScore
RETURN [place IN nodes(path) | place.name] AS route, objectiveScore, budgetScore;
