import { ALL_ENGINES } from '../operation';
import type { Role } from '../role';

export const TWEET_ANALYSIS = { kind: 'analysis', group: 'Tweets', engines: ALL_ENGINES, parameters: [] } as const;

export const COUNTRY: Role = {
  name: 'country',
  description: "a tweet's country code",
  kind: 'key',
  names: ['place.country_code', 'country_code', 'country'],
};

export const LANG: Role = {
  name: 'lang',
  description: "a tweet's language",
  kind: 'text',
  names: ['lang', 'language'],
};

export const STATUSES: Role = {
  name: 'statuses_count',
  description: "the number of a user's tweets",
  kind: 'number',
  names: ['user.statuses_count', 'statuses_count'],
};

export const FOLLOWERS: Role = {
  name: 'followers_count',
  description: "the number of a user's followers",
  kind: 'number',
  names: ['user.followers_count', 'followers_count'],
};

export const HASHTAGS: Role = {
  name: 'hashtags',
  description: "a tweet's hashtags",
  kind: 'tags',
  names: ['hashtags', 'entities.hashtags'],
};
