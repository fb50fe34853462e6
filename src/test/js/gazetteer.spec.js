// The search, without a browser or a server.

import { expect, test } from '@playwright/test';
import { gazetteer } from '../../tools/resources/kor/tools/planner/page/gazetteer.js';
import { rounded } from '../../tools/resources/kor/tools/planner/page/geometry.js';
import { unpackStreet } from '../../tools/resources/kor/tools/planner/page/streets.js';

/** @import { Place } from '../../tools/resources/kor/tools/planner/page/types.js' */

/** @type {[string, string, Partial<Place>?][]} */
const LISTED = [
  ['Hofbräuhaus', 'bus stop'],
  ['Hofbräuhaus Shop', 'gift', { worth: 0.2 }],
  ['Hofbräuhaus am Platzl', 'restaurant', { worth: 0.9, address: 'Platzl 9' }],
  ['Frauenkirche', 'church', { names: ['Cathedral of Our Lady', 'Собор Богоматери', '聖母教会'] }],
  ['Weißes Rössl', 'pub'],
  ['Mueller', 'chemist'],
  ['Nørrebro Bæk', 'park'],
  ['Łazienki', 'park'],
  ["St. Paul's", 'church'],
  ['Café de l’Opéra', 'cafe'],
  ['Monte-Carlo', 'casino'],
  ['Post', 'pub', { worth: 0.2 }],
  ['Postmuseum', 'museum', { worth: 0.7 }],
  ['Alte Post', 'hotel', { worth: 0.4 }],
  ['Kompost', 'garden centre', { worth: 1 }],
  ['Beans', 'cafe', { address: 'Tal 1', worth: 0.3, names: ['Bean'] }],
  ['Beans', 'cafe', { address: 'Markt 2', worth: 0.4 }],
  ['Vaduz', 'bus stop', { lat: 47.1, lng: 9.5 }],
  ['Vaduz', 'bus stop', { lat: 47.1002, lng: 9.5 }],
];
const places = LISTED.map(([name, kind, more], i) => ({
  id: `place-${i}`,
  lat: 48 + i / 100,
  lng: 11,
  name,
  kinds: [kind],
  ...more,
}));

const names = gazetteer(
  places,
  [
    unpackStreet(['primary', 'Landstraße', [47_101_000, 9_500_000, 500, 0]]),
    unpackStreet(['primary', 'Landstraße', [47_101_500, 9_500_000, 500, 0]]),
    unpackStreet(['primary', 'Landstraße', [47_201_000, 9_500_000, 500, 0]]),
  ],
  [
    { layer: 'settlement', rank: 'town', name: 'Vaduz', lines: [[47_105_000, 9_500_000]] },
    { layer: 'settlement', rank: 'village', name: 'Eschen', lines: [[47_205_000, 9_500_000]] },
    {
      layer: 'addresses',
      name: 'Landstraße',
      town: 'Vaduz',
      numbers: ['90', '9a', '9', '1-3'],
      lines: [[47_099_800, 9_500_000, 100, 0, 100, 0, 100, 0]],
    },
    { layer: 'addresses', name: 'Landstraße', numbers: ['9'], lines: [[47_200_000, 9_500_000]] },
    { layer: 'addresses', name: 'Rua 31 de Janeiro', numbers: ['7'], lines: [[41e6, -8e6]] },
  ],
);

const found = (/** @type {string} */ text) => names.find(text).map(({ name }) => name);
const details = (/** @type {string} */ text) => names.find(text).map(({ detail }) => detail);

test('a name is found however it is spelt', () => {
  const typedFor = {
    'Weißes Rössl': ['weisses rossl', 'WEISSES ROESSL', 'rössl weiß', 'Ro\u0308ssl'],
    Mueller: ['Müller', 'mueller'],
    'Nørrebro Bæk': ['norrebro baek', 'noerrebro'],
    Łazienki: ['lazienki'],
    "St. Paul's": ['st pauls', 'Saint Paul’s', 'paul'],
    'Café de l’Opéra': ['opera cafe', "cafe de l'opera"],
    'Monte-Carlo': ['monte carlo', 'montecar'],
    Frauenkirche: ['our lady cathedral', 'собор', '教会', 'frauen kirche'],
    Landstraße: ['landstrasse', 'Landstr.', 'land str.'],
  };
  for (const [name, texts] of Object.entries(typedFor)) {
    for (const text of texts) expect(found(text)[0], text).toBe(name);
  }
});

test('nothing is found for no name', () => {
  for (const text of ['', ' ', '.*(', 'zebra', 'post zebra', 'museum hotel', '77']) {
    expect(found(text), text).toEqual([]);
  }
});

test('whole names come first, then words, their beginnings and their insides', () => {
  expect(found('post')).toEqual(['Post', 'Postmuseum', 'Alte Post', 'Kompost']);
});

test('what is famous comes before what is named after it', () => {
  expect(found('Hofbräuhaus')[0]).toBe('Hofbräuhaus am Platzl');
  expect(details('vaduz')).toEqual(['town', 'bus stop']);
});

test('the detail tells branches apart, and shows the name that matched', () => {
  expect(details('beans')).toEqual(['cafe · Markt 2', 'cafe · Tal 1']);
  expect(details('bean')).toEqual(['cafe · Tal 1', 'cafe · Markt 2']);
  expect(details('beans tal')).toEqual(['cafe · Tal 1']);
  expect(details('cathedral')).toEqual(['church · Cathedral of Our Lady']);
  expect(details('landstr')).toEqual(['street · near Vaduz', 'street · near Eschen']);
});

test('an address is found in any order', () => {
  expect(found('Landstr. 9, 9490 Vaduz')).toEqual([
    'Landstraße 9',
    'Landstraße 9a',
    'Landstraße 90',
  ]);
  expect(details('9 landstrasse eschen')).toEqual(['address · near Eschen']);
  expect(found('landstrasse 9 A')[0]).toBe('Landstraße 9a');
  expect(found('landstrasse 3')).toEqual(['Landstraße 1-3']);
  expect(found('rua 31 de janeiro, 7, Portugal')).toEqual(['Rua 31 de Janeiro 7']);
  expect(found('landstrasse 13')).toEqual(['Landstraße', 'Landstraße']);
});

test('only real places have an id, and only they can be stops', () => {
  expect(names.find('vaduz').map(({ id }) => id)).toEqual([null, 'place-17']);
  expect(names.findPlaces('vaduz').map(({ id }) => id)).toEqual(['place-17']);
  expect(names.findPlaces('landstrasse 9')).toEqual([]);
});

test('what was chosen keeps its name, even an address at the spot of a place', () => {
  for (const text of ['Eschen', 'Landstraße', 'Landstraße 9', 'Frauenkirche']) {
    expect(names.nameOf(rounded(names.find(text)[0]))).toBe(text);
  }
  expect(names.placeAt({ lat: 47.1, lng: 9.5 })?.id).toBe('place-17');
  expect(names.placeAt(names.find('Landstraße 9')[0])).toBeNull();
  expect(names.nameOf({ lat: 47.1012, lng: 9.5001 })).toBe('Near Landstraße');
});
