// The model of Neo4j's OpenStreetMap example: ROUTE is stored one way and meant both ways, and
// what a place is stands both in its own `type` and on a linked OSMTags node.

// Fictional sample data. Skip this statement if you have your own.
CREATE (west:Intersection {name: 'West'}), (east:Intersection {name: 'East'}),
  (bikes:PointOfInterest {name: 'Spokes', type: 'bicycle rental'}),
  (diner:PointOfInterest {name: 'Corner Diner'})-[:TAGS]->(:OSMTags {amenity: 'fast_food'}),
  (west)-[:ROUTE {distance: 300.0}]->(east),
  (bikes)-[:ROUTE {distance: 20.0}]->(west),
  (diner)-[:ROUTE {distance: 35.0}]->(east);

CALL kor.preprocess('osm', {
  relationshipTypes: 'ROUTE', orientation: 'UNDIRECTED',
  objectiveProperty: 'distance', budgetProperty: 'distance',
  keywordProperties: 'type',
  keywordRelationships: [{type: 'TAGS', direction: 'OUTGOING', property: 'amenity'}]});

MATCH (start:Intersection {name: 'West'})
CALL kor.optimalRoute('osm', start, start, ['bicycle rental', 'fast food'], 1000, {ordered: true})
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
