// Saltmere, a fictional harbour town of 252 places. Running this twice changes nothing.
//
//   (:Place {name, tags, location, stay, hours, rating})-[:STREET {name, noise, minutes, steps}]->(:Place)
//
// A street is stored one way and meant both ways. The main roads are straight and loud and the
// lanes wind quietly, so the quick way and the pleasant way differ.

CREATE INDEX place_corner IF NOT EXISTS FOR (place:Place) ON (place.x, place.y);

// The grid. Each street is [name, loudness, how much longer than a straight line it is].
WITH [
  ['The Quay', 3, 1.1], ['Rope Walk', 1, 1.5], ['Fish Street', 5, 1.0], ['High Street', 9, 1.0],
  ['Chapel Lane', 2, 1.3], ['Tanners Row', 4, 1.1], ['South Bank', 1, 1.4], ['North Bank', 2, 1.3],
  ['Mill Street', 5, 1.0], ['Station Road', 9, 1.0], ['College Street', 4, 1.1],
  ['Orchard Walk', 1, 1.5], ['Windmill Row', 3, 1.2], ['Heath Road', 6, 1.0]
] AS eastward, [
  ['Cliff Path', 1, 1.4], ['Gull Lane', 3, 1.2], ['Ferry Road', 7, 1.0], ['Anchor Street', 5, 1.0],
  ['Cockle Alley', 2, 1.4], ['Salt Street', 4, 1.1], ['Coopers Lane', 3, 1.2],
  ['Bridge Road', 9, 1.0], ['Market Street', 6, 1.0], ['Candle Lane', 3, 1.3],
  ['Lime Walk', 1, 1.5], ['Weavers Street', 4, 1.1], ['Castle Street', 5, 1.0],
  ['Dock Road', 8, 1.0], ['Foundry Street', 6, 1.0], ['Willow Lane', 2, 1.3],
  ['Barley Street', 4, 1.1], ['Marsh Path', 1, 1.4]
] AS northward
UNWIND range(0, size(northward) - 1) AS x
UNWIND range(0, size(eastward) - 1) AS y
MERGE (place:Place {x: x, y: y})
SET place.name = eastward[y][0] + ' at ' + northward[x][0],
    place.location = point({
      longitude: round(3.0 + 0.0021 * x + 0.0004 * sin(0.9 * y + 0.6 * x), 5),
      latitude: round(54.0 + 0.0012 * y + 0.0003 * sin(0.7 * x + 0.4 * y), 5)})
WITH collect(place) AS places, eastward, northward
UNWIND places AS here
WITH here, eastward[here.y] AS east, northward[here.x] AS north
// A river runs between the two banks, with four bridges. The Parade cuts across the grid.
UNWIND [
  {dx: 1, dy: 0, street: east, built: true},
  {dx: 0, dy: 1, street: north, built: here.y <> 6 OR here.x IN [0, 7, 13, 17]},
  {dx: 1, dy: 1, street: ['The Parade', 10, 1.0], built: here.x = here.y + 2 AND here.y < 10}
] AS step
MATCH (there:Place {x: here.x + step.dx, y: here.y + step.dy}) WHERE step.built
WITH here, there, step.street AS street,
     point.distance(here.location, there.location) * step.street[2] AS metres
MERGE (here)-[block:STREET]->(there)
SET block.name = street[0],
    block.steps = street[0] IN ['Cliff Path', 'Lime Walk'] AND here.y IN [2, 4],
    block.minutes = round(metres / 80 * 2) / 2,
    block.noise = toInteger(metres * street[1] / 10);

// What there is to visit: [x, y, name, tags]. The second label gives these their own colour in Browser.
UNWIND [
  [2, 0, 'Harbour Hotel', ['hotel']],
  [12, 10, 'Station Hotel', ['hotel', 'restaurant']],
  [12, 9, 'Central Station', ['station', 'cash machine']],
  [13, 0, 'Ferry Terminal', ['station']],
  [9, 7, 'Maritime Museum', ['museum']],
  [15, 4, 'Salt Works Museum', ['museum']],
  [4, 12, 'Clock Museum', ['museum']],
  [0, 5, 'Old Lighthouse', ['viewpoint']],
  [12, 13, 'Castle Keep', ['viewpoint']],
  [17, 1, 'Marsh Hide', ['viewpoint']],
  [8, 4, 'Market Hall', ['market']],
  [14, 2, 'Fish Market', ['market']],
  [10, 11, 'Botanic Garden', ['park']],
  [3, 6, 'Ferry Green', ['park']],
  [16, 7, 'Water Meadow', ['park']],
  [6, 3, 'The Daily Grind', ['café']],
  [10, 2, 'Lime Tree Café', ['café']],
  [1, 8, 'Café Kittiwake', ['café']],
  [13, 8, 'Platform Three', ['café']],
  [8, 11, 'The Glasshouse', ['café', 'restaurant']],
  [15, 10, 'Chapter & Bean', ['café', 'bookshop']],
  [7, 4, 'The Drowned Bell', ['pub']],
  [11, 5, 'The Weavers Arms', ['pub']],
  [5, 9, 'The Signal Box', ['pub']],
  [14, 0, 'The Capstan', ['pub']],
  [16, 12, 'The Barley Mow', ['pub', 'restaurant']],
  [4, 2, 'Crust & Crumb', ['bakery']],
  [9, 8, 'Mill Bakery', ['bakery']],
  [15, 5, 'Rye Smile', ['bakery']],
  [5, 0, 'The Oyster Shed', ['restaurant']],
  [11, 3, 'Saffron House', ['restaurant']],
  [3, 10, 'Trattoria del Porto', ['restaurant']],
  [10, 3, 'Saltmere Savings', ['cash machine']],
  [2, 9, 'Post Office', ['cash machine']],
  [6, 5, 'Dog-Ear Books', ['bookshop']],
  [7, 10, 'College Bookshop', ['bookshop']],
  [5, 7, 'North Bank Gallery', ['gallery']],
  [12, 1, 'The Sail Loft', ['gallery']],
  [4, 3, 'High Street Pharmacy', ['pharmacy']],
  [10, 9, 'Station Pharmacy', ['pharmacy']],
  [6, 1, 'Rope Walk Roadworks', ['roadworks']],
  [8, 6, 'South Bank Roadworks', ['roadworks']]
] AS sight
MATCH (place:Place {x: sight[0], y: sight[1]})
SET place:Sight, place.name = sight[2], place.tags = sight[3];

// The usual stay in minutes, and opening hours as OpenStreetMap writes them: first by kind, then
// the places that differ.
UNWIND [
  ['museum', 60, 'Tu-Su 10:00-17:00'],
  ['gallery', 30, 'We-Sa 11:00-18:00'],
  ['café', 30, 'Mo-Sa 08:00-17:00; Su 10:00-16:00'],
  ['bakery', 10, 'Mo-Sa 06:30-14:00; PH off'],
  ['pub', 45, 'Su-Th 12:00-23:00, Fr,Sa 12:00-01:00'],
  ['restaurant', 75, 'Tu-Su 12:00-14:30,18:00-22:00'],
  ['market', 25, 'We,Sa 07:00-13:00'],
  ['bookshop', 20, 'Mo-Sa 09:30-18:00; PH off'],
  ['pharmacy', 5, 'Mo-Fr 08:30-18:30; Sa 09:00-13:00; PH off'],
  ['viewpoint', 15, '24/7'],
  ['park', 20, '24/7'],
  ['cash machine', 2, '24/7']
] AS kind
MATCH (place:Sight) WHERE place.tags[0] = kind[0]
SET place.stay = kind[1], place.hours = kind[2];

UNWIND [
  ['Salt Works Museum', 45, 'Apr-Oct: Tu-Su 10:00-17:00; Nov-Mar: Sa,Su 12:00-16:00'],
  ['Clock Museum', 30, 'Mo-Fr 13:00-17:00; Sa[1] 10:00-14:00'],
  ['Lime Tree Café', 30, 'Tu-Sa 09:00-16:00'],
  ['The Weavers Arms', 45, 'Mo-Sa 16:00-24:00'],
  ['Botanic Garden', 40, 'Mar-Oct 08:00-20:00; Nov-Feb 09:00-16:00'],
  ['Station Pharmacy', 5, '07:00-22:00']
] AS sight
MATCH (place:Sight {name: sight[0]})
SET place.stay = sight[1], place.hours = sight[2];

// What guests think of the cafés, out of 5.
UNWIND [
  ['The Daily Grind', 3.6], ['Lime Tree Café', 3.9], ['Café Kittiwake', 4.7],
  ['Platform Three', 3.1], ['The Glasshouse', 4.4], ['Chapter & Bean', 4.2]
] AS cafe
MATCH (place:Sight {name: cafe[0]})
SET place.rating = cafe[1];
