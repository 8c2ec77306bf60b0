export const LANGUAGE_ID = 'firesteel-sql';
