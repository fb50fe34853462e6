// A metro: one CONNECTION for each line, with its time as a string, as LOAD CSV leaves it.
// The route has the fewest stops that fit the time.

// Fictional sample data. Skip this statement if you have your own.
CREATE (park:Station {name: 'Park'}), (cross:Station {name: 'Cross', facilities: 'toilets; lift'}),
  (mill:Station {name: 'Mill'}), (dock:Station {name: 'Dock'}),
  (park)-[:CONNECTION {line: 'Red', time: '2'}]->(cross),
  (park)-[:CONNECTION {line: 'Blue', time: '4'}]->(cross),
  (cross)-[:CONNECTION {line: 'Blue', time: '7'}]->(dock),
  (cross)-[:CONNECTION {line: 'Red', time: '2'}]->(mill),
  (dock)-[:CONNECTION {line: 'Red', time: '3'}]->(mill);

CALL kor.preprocess('metro', {
  relationshipTypes: 'CONNECTION', orientation: 'UNDIRECTED',
  objectiveProperty: null, defaultObjective: 1, budgetProperty: 'time',
  keywordProperties: 'facilities'});

MATCH (park:Station {name: 'Park'}), (dock:Station {name: 'Dock'})
CALL kor.optimalRoute('metro', park, dock, ['toilets'], 10)
YIELD relationships, objectiveScore, budgetScore
RETURN [ride IN relationships | ride.line] AS route, objectiveScore, budgetScore;
