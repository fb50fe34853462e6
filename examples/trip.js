import process from 'node:process';

const SERVER = process.env.NEO4J_URL ?? 'http://127.0.0.1:7474';
const USER = process.env.NEO4J_USERNAME ?? 'neo4j';
const PASSWORD = process.env.NEO4J_PASSWORD;

const ARGUMENTS = '($graph, $here, $here, $stops, $budget, $config)';
const trip = {
  graph: {
    relationshipTypes: 'STREET',
    orientation: 'UNDIRECTED',
    objectiveProperty: 'noise',
    budgetProperty: 'minutes',
    budgetUnit: 'minutes',
    keywordProperties: 'tags',
    stayProperty: 'stay',
    openingHoursProperty: 'hours',
    pointProperty: 'location',
  },
  here: { lat: 54.0003, lon: 3.0046 },
  stops: ['bakery', 'museum', { at: 'pub', stay: 'PT30M', after: 'museum' }],
  budget: process.argv[2] ?? 'PT3H',
  config: { startAt: '2026-03-07T10:00' },
};

/**
 * @param {string} statement
 * @param {object} parameters
 * @returns {Promise<any[][]>} the rows, each a list of its values
 */
async function query(statement, parameters) {
  const headers = new Headers({ 'Content-Type': 'application/json', Accept: 'application/json' });
  if (PASSWORD) {
    const login = Buffer.from(`${USER}:${PASSWORD}`).toString('base64');
    headers.set('Authorization', `Basic ${login}`);
  }
  const response = await fetch(`${SERVER}/db/neo4j/query/v2`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ statement, parameters }),
    signal: AbortSignal.timeout(30_000),
  });
  const { data, errors } = await response.json();
  if (errors) {
    console.error(`${errors[0].code}: ${errors[0].message}`);
    process.exit(1);
  }
  return data.values;
}

const routes = await query(
  `CALL kor.optimalRoute${ARGUMENTS} YIELD stops, optimal, warnings`,
  trip,
);
if (routes.length === 0) {
  const [[message]] = await query(`CALL kor.explain${ARGUMENTS} YIELD message`, trip);
  console.log(message);
} else {
  const [stops, optimal, warnings] = routes[0];
  for (const { arrival, departure, place } of stops) {
    console.log(`${arrival.slice(11, 16)}-${departure.slice(11, 16)} ${place.properties.name}`);
  }
  console.log(optimal ? 'This is the best route.' : 'A better route may exist.');
  for (const warning of warnings) console.log(`Warning: ${warning}`);
}
