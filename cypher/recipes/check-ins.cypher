// From check-ins or photos to the most popular route, as in section 4.1 of "Keyword-aware Optimal
// Route Search" (Cao, Chen, Cong and Xiao). It adds Place.keywords and TRIP relationships.

// Fictional sample data. Skip this statement if you have your own.
UNWIND [
  ['ann', 'Pier', '05-01T09:00', ['sea']], ['ann', 'Pier', '05-01T09:05', ['selfie']],
  ['ann', 'Gallery', '05-01T11:00', ['art']], ['ann', 'Tower', '05-01T15:00', ['view']],
  ['bo', 'Pier', '05-02T10:00', ['sea']], ['bo', 'Gallery', '05-02T12:00', ['Art']],
  ['bo', 'Tower', '05-02T13:00', ['view']], ['bo', 'Pier', '05-03T13:00', []],
  ['cy', 'Pier', '05-03T08:00', []], ['cy', 'Tower', '05-03T09:00', ['lunch']],
  ['cy', 'Tower', '05-03T12:00', ['lunch']], ['cy', 'Gallery', '05-03T14:00', []]
] AS row
MERGE (user:User {name: row[0]})
MERGE (place:Place {name: row[1]})
SET place.location = point({latitude: 54.0, longitude: {Pier: 3.0, Gallery: 3.01, Tower: 3.02}[row[1]]})
CREATE (user)-[:VISITED {at: datetime('2024-' + row[2]), tags: row[3]}]->(place);

// A place's keywords are the tags that at least two users gave it.
MATCH (user:User)-[visit:VISITED]->(place:Place)
UNWIND visit.tags AS tag
WITH place, toLower(tag) AS keyword, count(DISTINCT user) AS users
WHERE users > 1
WITH place, collect(keyword) AS keywords
SET place.keywords = keywords;

// A trip is two consecutive visits of one user, at different places and less than a day apart.
MATCH (user:User)-[visit:VISITED]->(place:Place)
WITH user, visit, place ORDER BY visit.at
WITH user, collect({place: place, at: visit.at}) AS visits
UNWIND range(1, size(visits) - 1) AS i
WITH visits[i - 1].place AS origin, visits[i].place AS destination
WHERE origin <> destination AND visits[i].at < visits[i - 1].at + duration('PT24H')
WITH origin, destination, count(*) AS trips
MERGE (origin)-[trip:TRIP]->(destination)
SET trip.trips = trips, trip.metres = round(point.distance(origin.location, destination.location));

// The objective becomes ln(all trips / trips), so its least sum is the greatest probability.
CALL kor.preprocess('popular', {
  relationshipTypes: 'TRIP',
  objectiveProperty: 'trips', objectiveTransform: 'popularity', budgetProperty: 'metres'});

MATCH (pier:Place {name: 'Pier'}), (tower:Place {name: 'Tower'})
CALL kor.optimalRoute('popular', pier, tower, ['art'], 2000)
YIELD path, objectiveScore, budgetScore
RETURN [place IN nodes(path) | place.name] AS route, objectiveScore, budgetScore;
