import type { Role } from '../role';

export const RATING: Role = {
  name: 'rating',
  description: 'the rating',
  kind: 'key',
  names: ['rating', 'stars', 'score'],
  position: { at: 2, of: [4, 4] },
};

export const AGE: Role = {
  name: 'age',
  description: 'the age',
  kind: 'key',
  names: ['age'],
  position: { at: 2, of: [4, 4] },
};

export const FRIENDS: Role = {
  name: 'friends',
  description: 'the number of friends',
  kind: 'number',
  names: ['friends', 'num_friends', 'friends_count', 'friend_count', 'number_of_friends'],
  position: { at: 3, of: [4, 4] },
};

export const STATION: Role = {
  name: 'station',
  description: 'the weather station',
  kind: 'key',
  names: ['station', 'station_id', 'id'],
  position: { at: 0, of: [4, 8] },
};

export const KIND: Role = {
  name: 'kind',
  description: 'the kind of a measurement, such as TMIN',
  kind: 'text',
  names: ['kind', 'measure_type', 'entry_type', 'element', 'type'],
  position: { at: 2, of: [4, 8] },
};

export const TEMPERATURE: Role = {
  name: 'temperature',
  description: 'the temperature in tenths of °C',
  kind: 'number',
  names: ['temperature', 'temp', 'data_value', 'value'],
  position: { at: 3, of: [4, 8] },
};

export const CUSTOMER: Role = {
  name: 'customer',
  description: 'the customer',
  kind: 'key',
  names: ['customer', 'customer_id', 'cust_id'],
  position: { at: 0, of: [3, 3] },
};

export const AMOUNT: Role = {
  name: 'amount',
  description: 'the amount spent',
  kind: 'number',
  names: ['amount', 'amount_spent', 'spent', 'price', 'total'],
  position: { at: 2, of: [3, 3] },
};

export const TEXT: Role = { name: 'text', description: 'the text', kind: 'text', names: ['value', 'text', 'line'] };
