// Nodes and edges from CSV in UTF-8. Copy nodes.csv and edges.csv (there is a fictional pair in csv/) into
// the server's import folder. In Neo4j Browser, put :auto before a statement with IN TRANSACTIONS.
// Each LOAD CSV returns the rows that need a look, so none is what you want to see.

CREATE CONSTRAINT place_id IF NOT EXISTS FOR (place:Place) REQUIRE place.id IS UNIQUE;

// An id 1.0, as data frames write it, is 1. Keywords without a bar stay one string, which kor splits at commas and semicolons.
LOAD CSV WITH HEADERS FROM 'file:///nodes.csv' AS row
CALL (row) {
  WITH trim(row.id) AS id, coalesce(row.lat, row.latitude) AS lat, coalesce(row.lon, row.lng, row.long, row.longitude) AS lon
  CREATE (place:Place {id: CASE WHEN id =~ '-?[0-9]{1,15}[.]0' THEN left(id, size(id) - 2) ELSE id END, name: row.name,
    keywords: CASE WHEN row.keywords CONTAINS '|' THEN [word IN split(row.keywords, ['|', ';']) | trim(word)] ELSE row.keywords END,
    location: point({latitude: toFloat(lat), longitude: toFloat(lon)})})
  RETURN CASE
    WHEN id IS NULL THEN 'no id: check the header and its commas'
    WHEN any(column IN keys(row) WHERE row[column] CONTAINS '\uFFFD') THEN 'not UTF-8: save the file as CSV UTF-8'
    WHEN place.location IS NULL THEN 'no location in lat and lon'
  END AS problem
} IN TRANSACTIONS OF 10000 ROWS
WITH problem, row WHERE problem IS NOT NULL
RETURN problem, count(*) AS rows, collect(row)[0] AS example;

// The weights stay strings: kor reads those, and names a bad one that toFloat would turn into null.
LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
CALL (row) {
  WITH [id IN [trim(row.source), trim(row.target)] |
    CASE WHEN id =~ '-?[0-9]{1,15}[.]0' THEN left(id, size(id) - 2) ELSE id END] AS ends
  MATCH (source:Place {id: ends[0]}), (target:Place {id: ends[1]})
  CREATE (source)-[:ROAD {objective: row.objective, budget: row.budget}]->(target)
  RETURN count(*) AS created
} IN TRANSACTIONS OF 10000 ROWS
WITH row WHERE created = 0
RETURN 'not loaded: source or target is not an id in nodes.csv' AS problem, row;

// objective, budget and keywords are the default property names.
CALL kor.preprocess('roads', {relationshipTypes: 'ROAD'});

MATCH (start:Place {id: '1'})
CALL kor.optimalRoute('roads', start, start, ['café', 'museum'], 1500)
YIELD path, objectiveScore, budgetScore
RETURN [place IN nodes(path) | place.name] AS route, objectiveScore, budgetScore;
