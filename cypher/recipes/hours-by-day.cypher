// Hours kept as one property a day, as in Yelp's data, become one opening_hours string. The businesses are fictional.

CREATE (:Business {name: 'Early Loaf', monday: '8:0-18:30', tuesday: '8:0-18:30', saturday: '9:5-12:0'}),
  (:Business {name: 'Night Owl', friday: '11:0-2:0', saturday: '17:0-3:30', sunday: 'Closed'}),
  (:Business {name: 'Fuel Stop', saturday: '0:0-0:0', sunday: '0:0-0:0', monday: '6:0-0:0'}),
  (:Business {name: 'Page One'});

// A missing day is closed, and a business with no day at all has unknown hours.
// '0:0-0:0' is open all day. If it means closed in your data, add it to the list beside 'closed'.
// Days are joined by commas: after a semicolon, Saturday's rule would end Friday night at midnight.
MATCH (business:Business)
WITH business, [day IN ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']
  WHERE NOT toLower(trim(business[day])) IN ['', 'closed'] | {name: left(day, 2), hours: trim(business[day])}] AS days
WITH business, [day IN days | day.name + ' ' + CASE
  WHEN day.hours =~ '[0-9]{1,2}:[0-9]{1,2}-[0-9]{1,2}:[0-9]{1,2}'
  THEN head([n IN [[part IN split(day.hours, [':', '-']) | right('0' + part, 2)]] | n[0] + ':' + n[1] + '-' + n[2] + ':' + n[3]])
  ELSE day.hours END] AS rules
SET business.opening_hours = reduce(text = head(rules), rule IN tail(rules) | text + ', ' + rule)
RETURN business.name AS name, business.opening_hours AS opening_hours ORDER BY name;
