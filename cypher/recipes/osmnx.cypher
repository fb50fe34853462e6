// An OSMnx import: ROAD_SEGMENT is one-way and has OpenStreetMap's `highway`, and categories are
// labels. A place hangs off its nearest intersection by a link that may have no length, or has
// only a location.

// Fictional sample data. Skip this statement if you have your own.
CREATE (a:Intersection {name: 'A', location: point({latitude: 54.0, longitude: 3.0})}),
  (b:Intersection {name: 'B', location: point({latitude: 54.0009, longitude: 3.0})}),
  (c:Intersection {name: 'C', location: point({latitude: 54.0008, longitude: 3.0018})}),
  (a)-[:ROAD_SEGMENT {length: 100.0, highway: 'residential'}]->(b),
  (b)-[:ROAD_SEGMENT {length: 120.0, highway: 'residential'}]->(c),
  (c)-[:ROAD_SEGMENT {length: 150.0, highway: 'footway'}]->(a),
  (c)-[:ROAD_SEGMENT {length: 148.0, highway: "['footway', 'steps']"}]->(a),
  (:Pharmacy {name: 'Green Cross'})-[:NEAREST_INTERSECTION {length: 15.0}]->(b),
  (:Bakery {name: 'Early Loaf'})-[:NEAREST_INTERSECTION]->(c),
  (:Florist {name: 'Sea Pinks', location: point({latitude: 54.001, longitude: 3.0001})});

// Only the links are two-way, so that a place is visited out and back.
CALL kor.preprocess('osmnx', {
  objectiveProperty: 'length', budgetProperty: 'length', keywordLabels: true,
  relationshipTypes: {
    ROAD_SEGMENT: {},
    NEAREST_INTERSECTION: {orientation: 'UNDIRECTED', defaultObjective: 0, defaultBudget: 0}},
  pointProperty: 'location', attach: {nodeLabels: 'Florist'},
  relationshipKeywordProperties: 'highway'});

MATCH (start:Intersection {name: 'A'})
CALL kor.optimalRoute('osmnx', start, start, ['bakery', 'pharmacy', 'florist'], 500,
  {avoidRelationships: ['steps']})
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
