// A cost on changing lines. A weight belongs to one relationship, so give each line its own
// platform at a station: a change is then a walk through the station, and staying on is free.

// Fictional sample data. Skip this statement if you have your own.
CREATE (park:Station {name: 'Park'}), (cross:Station {name: 'Cross'}), (dock:Station {name: 'Dock'}),
  (park)-[:CONNECTION {line: 'Red', minutes: 2}]->(cross),
  (park)-[:CONNECTION {line: 'Blue', minutes: 4}]->(cross),
  (cross)-[:CONNECTION {line: 'Blue', minutes: 7}]->(dock);

// Leaving one platform and reaching the next take 2 minutes each.
MATCH (a:Station)-[connection:CONNECTION]->(b:Station)
MERGE (a)-[:ACCESS {minutes: 2}]->(here:Platform {line: connection.line})
MERGE (b)-[:ACCESS {minutes: 2}]->(there:Platform {line: connection.line})
MERGE (here)-[ride:RIDE]->(there)
SET ride.line = connection.line, ride.minutes = connection.minutes;

CALL kor.preprocess('lines', {
  relationshipTypes: ['RIDE', 'ACCESS'], orientation: 'UNDIRECTED',
  objectiveProperty: 'minutes', budgetProperty: 'minutes'});

// From any platform to any platform, so that only changes cost. Red is the quicker to Cross, but
// not by enough.
WITH COLLECT { MATCH (:Station {name: 'Park'})-[:ACCESS]->(platform) RETURN platform } AS sources,
  COLLECT { MATCH (:Station {name: 'Dock'})-[:ACCESS]->(platform) RETURN platform } AS targets
CALL kor.optimalRoute('lines', sources, targets, [], 30)
YIELD relationships, objectiveScore, budgetScore
RETURN [step IN relationships | coalesce(step.line, 'walk')] AS route, objectiveScore, budgetScore;
