// Airports: only HAS_ROUTE is travelled. The weightless IN_CITY and IN_COUNTRY give keywords:
// a city's name and a country's code.
// The route is the shortest in distance that takes at most three flights.

// Fictional sample data. Skip this statement if you have your own.
CREATE (norland:Country {code: 'XN'}), (sudia:Country {code: 'XS'}),
  (nrd:Airport {iata: 'NRD'})-[:IN_COUNTRY]->(norland),
  (fjo:Airport {iata: 'FJO'})-[:IN_COUNTRY]->(norland),
  (sud:Airport {iata: 'SUD'})-[:IN_COUNTRY]->(sudia),
  (plm:Airport {iata: 'PLM'})-[:IN_CITY]->(:City {name: 'Palmora'}),
  (nrd)-[:HAS_ROUTE {distance: 300}]->(fjo), (fjo)-[:HAS_ROUTE {distance: 800}]->(sud),
  (nrd)-[:HAS_ROUTE {distance: 1200}]->(sud), (sud)-[:HAS_ROUTE {distance: 400}]->(plm),
  (plm)-[:HAS_ROUTE {distance: 1300}]->(nrd);

CALL kor.preprocess('flights', {
  nodeLabels: 'Airport', relationshipTypes: 'HAS_ROUTE',
  objectiveProperty: 'distance', budgetProperty: null, defaultBudget: 1,
  keywordRelationships: [
    {type: 'IN_CITY', direction: 'OUTGOING', property: 'name'},
    {type: 'IN_COUNTRY', direction: 'OUTGOING', property: 'code'}]});

MATCH (home:Airport {iata: 'NRD'})
CALL kor.optimalRoute('flights', home, home, ['XS', 'Palmora'], 3)
YIELD path, objectiveScore, budgetScore
RETURN [airport IN nodes(path) | airport.iata] AS route, objectiveScore, budgetScore;
