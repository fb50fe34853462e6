// A business directory: categories are nodes, linked in either direction, or a delimited string.

// Fictional sample data. Skip this statement if you have your own.
CREATE (inn:Business {name: 'Old Inn'})-[:IN_CATEGORY]->(:Category {name: 'Hotels'}),
  (books:Business {name: 'Page One'})<-[:LISTS]-(:Category {name: 'Bookstores'}),
  (bar:Business {name: 'Steam', categories: 'Bars, Coffee & Tea'}),
  (gym:Business {name: 'Lift'})-[:IN_CATEGORY]->(:Category {name: 'Gyms'}),
  (inn)-[:NEAR {metres: 200}]->(books), (books)-[:NEAR {metres: 150}]->(bar),
  (bar)-[:NEAR {metres: 100}]->(gym), (inn)-[:NEAR {metres: 250}]->(gym);

// A route follows real relationships, here NEAR. If your businesses have only locations, first
// link those within walking distance of each other, as docs/own-graph.md shows.
CALL kor.preprocess('directory', {
  nodeLabels: 'Business', relationshipTypes: 'NEAR', orientation: 'UNDIRECTED',
  objectiveProperty: 'metres', budgetProperty: 'metres',
  keywordProperties: 'categories',
  keywordRelationships: [
    {type: 'IN_CATEGORY', direction: 'OUTGOING', property: 'name'},
    {type: 'LISTS', direction: 'INCOMING', property: 'name'}]});

MATCH (inn:Business {name: 'Old Inn'}), (gym:Business {name: 'Lift'})
CALL kor.optimalRoute('directory', inn, gym, ['bookstores', 'coffee & tea', 'gyms'], 600)
YIELD path, objectiveScore, budgetScore
RETURN [node IN nodes(path) | node.name] AS route, objectiveScore, budgetScore;
