import assert from 'node:assert/strict';
import { it } from 'node:test';
import { COMMANDS } from '../../scripts/docs/cli';

const READ = `--input-format=csv,tsv,json,parquet,log,text --delimiter= --header --no-header --encoding= --quote= --escape=
  --comment= --skip-lines= --decimal-mark= --date-order=dmy,mdy --no-infer-schema`;
const CLUSTER = '--remote= --upload';
const FORMATS = 'csv,excel-csv,tsv,json,jsonl,markdown,parquet';

/** Users' scripts hold these. Names and choices may be added, but none may change or go. `=` takes a value. */
const PUBLISHED = {
  run: `--engine=sql,stream,spark --column= --out= --stop-words --stem --ngram= --top= ${READ} ${CLUSTER}`,
  schema: `${READ} ${CLUSTER}`,
  sql: `--file= --engine=sql,spark --format=show,${FORMATS} --out= --rows= --truncate= ${READ} ${CLUSTER}`,
  convert: `--format=${FORMATS} ${READ}`,
  launch: `--all --config= --file= --input= ${CLUSTER}`,
  'add-lab': `--config= --column= ${READ}`,
  'import-intellij': '--config=',
  'run-all': `--format=text,markdown --column= ${READ}`,
  'compare-formats': `--query= --file= --engine=sql,stream,spark --repeats= --out= --format=text,markdown --column= ${READ} ${CLUSTER}`,
  'compare-output': `--operation= --format=text,markdown --column= ${READ}`,
};

for (const [name, flags] of Object.entries(PUBLISHED)) {
  it(`firesteel ${name} keeps its options`, () => {
    const { options } = COMMANDS.find((command) => command.name() === name)!;
    for (const [flag, choices] of flags.split(/\s+/).map((word) => word.split('='))) {
      const option = options.find(({ long }) => long === flag);
      assert.equal(option?.required, choices !== undefined, flag);
      for (const choice of choices ? choices.split(',') : [])
        assert.ok(option.argChoices!.includes(choice), `${flag} ${choice}`);
    }
  });
}
