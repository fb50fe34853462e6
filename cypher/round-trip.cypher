// On the town of town.cypher: the quietest walk from the hotel and back that passes a museum,
// a café and a pub within 90 minutes.

CALL kor.preprocess('city', {relationshipTypes: 'STREET', orientation: 'UNDIRECTED',
  objectiveProperty: 'noise', budgetProperty: 'minutes', keywordProperties: 'tags'});

MATCH (hotel:Place {name: 'Harbour Hotel'})
CALL kor.optimalRoute('city', hotel, hotel, ['museum', 'café', 'pub'], 90)
YIELD path, objectiveScore, budgetScore, stops, optimal
RETURN path, objectiveScore, budgetScore, stops, optimal;
