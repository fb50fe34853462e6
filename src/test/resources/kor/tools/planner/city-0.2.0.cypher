// Alderwick, an invented town, exactly as the importer of release 0.2.0 stored it. Never bring it up
// to date: it stands for the cities in users' databases.
//
//   +------- The Drover ---- Weir Museum ------+        Upper Terrace
//   |               Alder Green   # steps      |
//   +------------+-------+--------+------- The Kettle   Market Row
//   |            ^ one-way                     |
//   Hotel Heron  Café Lotte ---------- The Miller's Arms   High Street
UNWIND ['KOR_WALK', 'KOR_ONE_WAY', 'KOR_SPUR'] AS name CALL db.createRelationshipType(name) RETURN name;
UNWIND ['kinds', 'steps', 'opening_hours'] AS name CALL db.createProperty(name) RETURN name;
CREATE
  (:KorImport {finished: true, title: 'Alderwick'}),
  (j1:KorJunction {location: point({latitude: 50.0, longitude: 3.0015})}),
  (j2:KorJunction {location: point({latitude: 50.0, longitude: 3.0})}),
  (j3:KorJunction {location: point({latitude: 50.0, longitude: 3.0045})}),
  (j4:KorJunction {location: point({latitude: 50.001, longitude: 3.00225})}),
  (j5:KorJunction {location: point({latitude: 50.002, longitude: 3.0015})}),
  (j6:KorJunction {location: point({latitude: 50.002, longitude: 3.003})}),
  (j7:KorJunction {location: point({latitude: 50.0010324, longitude: 3.0045194})}),
  (j8:KorJunction {location: point({latitude: 50.0, longitude: 3.003})}),
  (j9:KorJunction {location: point({latitude: 50.001, longitude: 3.0})}),
  (j10:KorJunction {location: point({latitude: 50.001, longitude: 3.0015})}),
  (j11:KorJunction {location: point({latitude: 50.001, longitude: 3.003})}),
  (j12:KorJunction {location: point({latitude: 50.001, longitude: 3.0045})}),
  (j13:KorJunction {location: point({latitude: 50.002, longitude: 3.0})}),
  (j14:KorJunction {location: point({latitude: 50.002, longitude: 3.0045})}),
  (p15:KorPlace {kinds: ['cafe'], location: point({latitude: 49.9999, longitude: 3.0015}), name: 'Café Lotte', opening_hours: 'Mo-Sa 08:00-18:00', osmId: 'node/103'}),
  (p16:KorPlace {kinds: ['hotel'], location: point({latitude: 49.9999, longitude: 3.0}), name: 'Hotel Heron', osmId: 'node/101'}),
  (p17:KorPlace {kinds: ['pub'], location: point({latitude: 49.9999, longitude: 3.0045}), name: 'The Miller\'s Arms', osmId: 'node/106'}),
  (p18:KorPlace {kinds: ['park'], location: point({latitude: 50.001425, longitude: 3.00225}), name: 'Alder Green', osmId: 'way/8'}),
  (p19:KorPlace {kinds: ['pub'], location: point({latitude: 50.0021, longitude: 3.0015}), name: 'The Drover', opening_hours: 'Mo-Su 16:00-23:00', osmId: 'node/105'}),
  (p20:KorPlace {kinds: ['museum'], location: point({latitude: 50.0021, longitude: 3.003}), name: 'Weir Museum', opening_hours: 'Tu-Su 10:00-17:00', osmId: 'node/102'}),
  (p21:KorPlace {kinds: ['cafe'], location: point({latitude: 50.001, longitude: 3.00465}), name: 'The Kettle', osmId: 'node/104'}),
  (j2)-[:KOR_WALK {geometry: [point({latitude: 50.0, longitude: 3.0}), point({latitude: 50.0, longitude: 3.0015})], highway: 'secondary', metres: 107.33, minutes: 1.3417, name: 'High Street', surface: 'asphalt', unpleasantness: 5.3666}]->(j1),
  (j1)-[:KOR_WALK {geometry: [point({latitude: 50.0, longitude: 3.0015}), point({latitude: 50.0, longitude: 3.003})], highway: 'secondary', metres: 107.33, minutes: 1.3417, name: 'High Street', surface: 'asphalt', unpleasantness: 5.3666}]->(j8),
  (j8)-[:KOR_WALK {geometry: [point({latitude: 50.0, longitude: 3.003}), point({latitude: 50.0, longitude: 3.003}), point({latitude: 50.0, longitude: 3.0045})], highway: 'secondary', metres: 107.33, minutes: 1.3417, name: 'High Street', surface: 'asphalt', unpleasantness: 5.3666}]->(j3),
  (j9)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.0}), point({latitude: 50.001, longitude: 3.0015})], highway: 'pedestrian', metres: 107.33, minutes: 1.3416, name: 'Market Row', surface: 'sett', unpleasantness: 1.3416}]->(j10),
  (j10)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.0015}), point({latitude: 50.001, longitude: 3.00225})], highway: 'pedestrian', metres: 53.67, minutes: 0.6708, name: 'Market Row', surface: 'sett', unpleasantness: 0.6708}]->(j4),
  (j11)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.003}), point({latitude: 50.001, longitude: 3.0045})], highway: 'pedestrian', metres: 107.33, minutes: 1.3416, name: 'Market Row', surface: 'sett', unpleasantness: 1.3416}]->(j12),
  (j13)-[:KOR_WALK {geometry: [point({latitude: 50.002, longitude: 3.0}), point({latitude: 50.002, longitude: 3.0015})], highway: 'residential', metres: 107.33, minutes: 1.3416, name: 'Upper Terrace', unpleasantness: 2.0124}]->(j5),
  (j5)-[:KOR_WALK {geometry: [point({latitude: 50.002, longitude: 3.0015}), point({latitude: 50.002, longitude: 3.003})], highway: 'residential', metres: 107.33, minutes: 1.3416, name: 'Upper Terrace', unpleasantness: 2.0124}]->(j6),
  (j6)-[:KOR_WALK {geometry: [point({latitude: 50.002, longitude: 3.003}), point({latitude: 50.002, longitude: 3.0045})], highway: 'residential', metres: 107.33, minutes: 1.3416, name: 'Upper Terrace', unpleasantness: 2.0124}]->(j14),
  (j2)-[:KOR_WALK {geometry: [point({latitude: 50.0, longitude: 3.0}), point({latitude: 50.001, longitude: 3.0})], highway: 'residential', metres: 111.32, minutes: 1.3915, name: 'Heron Lane', unpleasantness: 2.452}]->(j9),
  (j9)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.0}), point({latitude: 50.002, longitude: 3.0})], highway: 'residential', metres: 111.32, minutes: 1.3915, name: 'Heron Lane', unpleasantness: 2.0872}]->(j13),
  (j11)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.003}), point({latitude: 50.002, longitude: 3.003})], highway: 'steps', metres: 111.32, minutes: 2.783, name: 'Museum Steps', steps: true, unpleasantness: 5.566}]->(j6),
  (j3)-[:KOR_WALK {geometry: [point({latitude: 50.0, longitude: 3.0045}), point({latitude: 50.001, longitude: 3.0045})], highway: 'residential', metres: 111.32, minutes: 1.3915, name: 'Mill Road', unpleasantness: 2.452}]->(j12),
  (j12)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.0045}), point({latitude: 50.0010324, longitude: 3.0045194})], highway: 'residential', metres: 3.86, minutes: 0.0483, name: 'Mill Road', unpleasantness: 0.0725}]->(j7),
  (j14)-[:KOR_WALK {geometry: [point({latitude: 50.002, longitude: 3.0045}), point({latitude: 50.0015, longitude: 3.0048}), point({latitude: 50.0010324, longitude: 3.0045194})], highway: 'residential', metres: 115.45, minutes: 1.4431, name: 'Mill Road', unpleasantness: 2.1646}]->(j7),
  (j4)-[:KOR_WALK {geometry: [point({latitude: 50.001, longitude: 3.00225}), point({latitude: 50.001, longitude: 3.003})], highway: 'pedestrian', metres: 53.67, minutes: 0.6708, name: 'Market Row', surface: 'sett', unpleasantness: 0.6708}]->(j11),
  (j1)-[:KOR_ONE_WAY {geometry: [point({latitude: 50.0, longitude: 3.0015}), point({latitude: 50.001, longitude: 3.0015})], highway: 'footway', metres: 111.32, minutes: 1.3915, name: 'Turnstile Passage', unpleasantness: 1.9225}]->(j10),
  (j1)-[:KOR_SPUR {metres: 11.13, minutes: 0.1391, unpleasantness: 0.1391}]->(p15),
  (j2)-[:KOR_SPUR {metres: 11.13, minutes: 0.1391, unpleasantness: 0.1391}]->(p16),
  (j3)-[:KOR_SPUR {metres: 11.13, minutes: 0.1391, unpleasantness: 0.1391}]->(p17),
  (j4)-[:KOR_SPUR {metres: 47.31, minutes: 0.5914, unpleasantness: 0.5914}]->(p18),
  (j5)-[:KOR_SPUR {metres: 11.13, minutes: 0.1391, unpleasantness: 0.1391}]->(p19),
  (j6)-[:KOR_SPUR {metres: 11.13, minutes: 0.1391, unpleasantness: 0.1391}]->(p20),
  (j7)-[:KOR_SPUR {metres: 10.02, minutes: 0.1252, unpleasantness: 0.1252}]->(p21);
