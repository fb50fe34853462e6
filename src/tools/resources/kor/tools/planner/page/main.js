import { fetchKeywords, fetchPlaces, fetchScenery, fetchStreets, fetchTown } from './api.js';
import { byId } from './dom.js';
import { failure } from './messages.js';
import { startPlanner } from './planner.js';
import { arrangeResults, copyButton, showMessage } from './results.js';
import { unpackStreet } from './streets.js';

arrangeResults();
copyButton('copy-link', () => location.href);
copyButton('copy-cypher', () => byId('cypher-text').textContent ?? '');
byId('to-results').addEventListener('click', () => {
  byId('results').scrollIntoView();
  byId('results').focus();
});

try {
  const town = await fetchTown();
  byId('title').textContent = town.title;
  document.title = `${town.title} · kor trip planner`;
  // Asking for keywords also has kor read the graph, so that the first route need not wait.
  const [streets, places, scenery, keywords] = await Promise.all([
    fetchStreets(),
    fetchPlaces(),
    fetchScenery(),
    fetchKeywords(''),
  ]);
  if (streets.length === 0) throw new Error('The database has no streets with a location.');
  startPlanner(town, streets.map(unpackStreet), places, scenery, keywords);
} catch (error) {
  byId('map-hint').hidden = true;
  showMessage(failure(/** @type {Error} */ (error).message));
}
