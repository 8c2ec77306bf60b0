import { ALL_ENGINES } from '../operation';
import type { Layout, Role } from '../role';

export const COURSE_ANALYSIS = { kind: 'analysis', group: 'Course', engines: ALL_ENGINES, parameters: [] } as const;

const RATINGS: Layout = { columnCount: [4, 4], kinds: 'nnnn' };
const PEOPLE: Layout = { columnCount: [4, 4], kinds: 'ntnn' };
const WEATHER: Layout = { columnCount: [4, 8], kinds: 't?tn' };
const ORDERS: Layout = { columnCount: [3, 3], kinds: 'n?n' };

export const RATING: Role = {
  name: 'rating',
  description: 'the rating',
  kind: 'key',
  names: ['rating', 'stars', 'score'],
  position: { at: 2, layout: RATINGS },
};

export const AGE: Role = {
  name: 'age',
  description: 'the age',
  kind: 'key',
  names: ['age'],
  position: { at: 2, layout: PEOPLE },
};

export const FRIENDS: Role = {
  name: 'friends',
  description: 'the number of friends',
  kind: 'number',
  names: ['friends', 'num_friends', 'friends_count', 'friend_count', 'number_of_friends'],
  position: { at: 3, layout: PEOPLE },
};

export const STATION: Role = {
  name: 'station',
  description: 'the weather station',
  kind: 'key',
  names: ['station', 'station_id', 'id'],
  position: { at: 0, layout: WEATHER },
};

export const KIND: Role = {
  name: 'kind',
  description: 'the kind of a measurement, such as TMIN',
  kind: 'text',
  names: ['kind', 'measure_type', 'entry_type', 'element', 'type'],
  position: { at: 2, layout: WEATHER },
};

export const TEMPERATURE: Role = {
  name: 'temperature',
  description: 'the temperature in tenths of °C',
  kind: 'number',
  names: ['temperature', 'temp', 'data_value', 'value'],
  position: { at: 3, layout: WEATHER },
};

export const CUSTOMER: Role = {
  name: 'customer',
  description: 'the customer',
  kind: 'key',
  names: ['customer', 'customer_id', 'cust_id'],
  position: { at: 0, layout: ORDERS },
};

export const AMOUNT: Role = {
  name: 'amount',
  description: 'the amount spent',
  kind: 'money',
  names: ['amount', 'amount_spent', 'spent', 'price', 'total'],
  position: { at: 2, layout: ORDERS },
};

export const TEXT: Role = { name: 'text', description: 'the text', kind: 'text', names: ['value', 'text', 'line'] };
