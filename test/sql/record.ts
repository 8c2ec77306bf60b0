// Records Spark's answer for each case that has none yet: npx tsx test/sql/record.ts [NAME...]
import { corpusNames, openCorpusOracle, readCases, readRecording, statementsOf, writeRecording } from './corpus';

const oracle = await openCorpusOracle();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : corpusNames()) {
  const known = readRecording(name);
  const answers = new Map();
  for (const sql of readCases(name)) {
    const answer = known.get(sql) ?? (await oracle.ask(...statementsOf(sql)));
    if (answer.message) console.log(`${sql}\n    ${answer.message.split('\n').find(Boolean).slice(0, 160)}`);
    answers.set(sql, answer);
  }
  writeRecording(name, answers);
}
await oracle.close();
