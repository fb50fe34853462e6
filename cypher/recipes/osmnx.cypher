// An OSMnx import: ROAD_SEGMENT is one-way, a place hangs off its nearest intersection by a link
// that may have no length, and categories are labels.

// Fictional sample data. Skip this statement if you have your own.
CREATE (a:Intersection {name: 'A'}), (b:Intersection {name: 'B'}), (c:Intersection {name: 'C'}),
  (a)-[:ROAD_SEGMENT {length: 100.0}]->(b),
  (b)-[:ROAD_SEGMENT {length: 120.0}]->(c),
  (c)-[:ROAD_SEGMENT {length: 150.0}]->(a),
  (:Pharmacy {name: 'Green Cross'})-[:NEAREST_INTERSECTION {length: 15.0}]->(b),
  (:Bakery {name: 'Early Loaf'})-[:NEAREST_INTERSECTION]->(c);

// Only the links are two-way, so that a place is visited out and back.
CALL kor.preprocess('osmnx', {
  objectiveProperty: 'length', budgetProperty: 'length', keywordLabels: true,
  relationshipTypes: {
    ROAD_SEGMENT: {},
    NEAREST_INTERSECTION: {orientation: 'UNDIRECTED', defaultObjective: 0, defaultBudget: 0}}});

MATCH (start:Intersection {name: 'A'})
CALL kor.optimalRoute('osmnx', start, start, ['bakery', 'pharmacy'], 500)
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
