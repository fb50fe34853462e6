// A business directory: categories are nodes, linked in either direction, or a delimited string.
// A business has a latitude and a longitude, and no link to the streets.

// Fictional sample data. Skip this statement if you have your own.
CREATE (:Business {name: 'Old Inn', latitude: 54.0, longitude: 3.0002})
    -[:IN_CATEGORY]->(:Category {name: 'Hotels'}),
  (:Business {name: 'Page One', latitude: 54.0018, longitude: 3.0002})
    <-[:LISTS]-(:Category {name: 'Bookstores'}),
  (:Business {name: 'Steam', latitude: 54.0018, longitude: 3.0021, categories: 'Bars, Coffee & Tea'}),
  (:Business {name: 'Lift', latitude: 54.001, longitude: 3.0021})
    -[:IN_CATEGORY]->(:Category {name: 'Gyms'}),
  (a:Corner {latitude: 54.0, longitude: 3.0}), (b:Corner {latitude: 54.0018, longitude: 3.0}),
  (c:Corner {latitude: 54.0018, longitude: 3.0023}), (d:Corner {latitude: 54.0009, longitude: 3.0023}),
  (a)-[:STREET {metres: 200}]->(b), (b)-[:STREET {metres: 150}]->(c),
  (c)-[:STREET {metres: 100}]->(d), (a)-[:STREET {metres: 250}]->(d);

// Each business counts as a place at its nearest corner. If you have no streets, link the
// businesses within walking distance of each other instead, as docs/own-graph.md shows.
CALL kor.preprocess('directory', {
  nodeLabels: 'Corner', relationshipTypes: 'STREET', orientation: 'UNDIRECTED',
  objectiveProperty: 'metres', budgetProperty: 'metres',
  latitudeProperty: 'latitude', longitudeProperty: 'longitude', attach: {nodeLabels: 'Business'},
  keywordProperties: 'categories',
  keywordRelationships: [
    {type: 'IN_CATEGORY', direction: 'OUTGOING', property: 'name'},
    {type: 'LISTS', direction: 'INCOMING', property: 'name'}]});

MATCH (inn:Business {name: 'Old Inn'}), (gym:Business {name: 'Lift'})
CALL kor.optimalRoute('directory', inn, gym, ['bookstores', 'coffee & tea', 'gyms'], 600)
YIELD stops, objectiveScore, budgetScore
RETURN [inn.name] + [stop IN stops | stop.place.name] AS route, objectiveScore, budgetScore;
