// The model of Neo4j's OpenStreetMap example: ROUTE is stored one way and meant both ways, and
// what a place is stands both in its own `type` and on a linked OSMTags node.

// Fictional sample data. Skip this statement if you have your own.
CREATE (west:Intersection {name: 'West', location: point({latitude: 54.0, longitude: 3.0})}),
  (east:Intersection {name: 'East', location: point({latitude: 54.0, longitude: 3.0046})}),
  (bikes:PointOfInterest {name: 'Spokes', type: 'bicycle rental'}),
  (diner:PointOfInterest {name: 'Corner Diner'})-[:TAGS]->(:OSMTags {amenity: 'fast_food'}),
  (west)-[:ROUTE {distance: 300.0}]->(east),
  (bikes)-[:ROUTE {distance: 20.0}]->(west),
  (diner)-[:ROUTE {distance: 35.0}]->(east);

CALL kor.preprocess('osm', {
  relationshipTypes: 'ROUTE', orientation: 'UNDIRECTED',
  objectiveProperty: 'distance', budgetProperty: 'distance',
  pointProperty: 'location', keywordProperties: 'type',
  keywordRelationships: [{type: 'TAGS', direction: 'OUTGOING', property: 'amenity'}]});

// A round trip from where the user stands.
WITH point({latitude: 54.0002, longitude: 3.0003}) AS start
CALL kor.optimalRoute('osm', start, start, ['bicycle rental', 'fast food'], 1000, {ordered: true})
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
