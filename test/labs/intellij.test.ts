import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { importIntelliJ } from '../../src/core/labs/intellij';
import { host } from '../support/session';
import { tempFolder } from '../support/temp';

const application = (
  name: string,
  mainClass: string,
  parameters: string,
  more = '',
) => `<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="${name}" type="Application" factoryName="Application" folderName="${mainClass}">
    <option name="MAIN_CLASS_NAME" value="edu.ucr.cs.cs167.<UCRNetID>.${mainClass}" />
    <module name="<UCRNetID>_lab6" />
    <option name="PROGRAM_PARAMETERS" value="${parameters}" />${more}
    <method v="2"><option name="Make" enabled="true" /></method>
  </configuration>
</component>`;

function imported(...texts: string[]) {
  const workspace = tempFolder(
    Object.fromEntries(texts.map((text, at) => [`lab/.idea/runConfigurations/${at}.xml`, text])),
  );
  return importIntelliJ(join(workspace, 'lab'), workspace, host.files);
}

it("maps the labs' four main classes, although the files are not well-formed", async () => {
  const { configurations, skipped } = await imported(
    application('B3. time-filter', 'AppSQL', 'time-filter nasa.tsv 807274014 807283738'),
    application('A1. count-all', 'App', 'count-all &quot;my data/a &amp; b.tsv&quot;'),
    application(
      'Pre',
      'PreprocessTweets',
      './raw.json',
      '<option name="WORKING_DIRECTORY" value="$PROJECT_DIR$/data" />',
    ),
    application('Top', 'AnalyzeTweets', 'top-lang hdfs:///tweets.parquet'),
    application('Win', 'App', 'top-host data\\nasa.tsv'),
  );
  assert.deepEqual(skipped, []);
  assert.deepEqual(configurations[1], {
    type: 'firesteel',
    request: 'launch',
    name: 'B3. time-filter',
    operation: 'time-filter',
    file: '${workspaceFolder}/lab/nasa.tsv',
    args: ['807274014', '807283738'],
    engine: 'sql',
    presentation: { group: 'AppSQL' },
  });
  assert.deepEqual(
    configurations.toSpliced(1, 1).map(({ operation, engine, file }) => `${operation} ${engine} ${file}`),
    [
      'count-all stream ${workspaceFolder}/lab/my data/a & b.tsv',
      'preprocess sql ${workspaceFolder}/lab/data/raw.json',
      'top-lang spark hdfs:///tweets.parquet',
      'top-host stream ${workspaceFolder}/lab/data/nasa.tsv',
    ],
  );
});

it('lists what it cannot map, and goes on', async () => {
  const { configurations, skipped } = await imported(
    application('Good', 'App', 'count-all a.tsv'),
    application('Tests', 'App', '').replace('"Application"', '"JUnit"'),
    application('Other', 'Filter', 'a b'),
    application('Bare', 'App', ''),
    application('Slip', 'App', 'count-al a.tsv'),
    application('Short', 'App', 'code-filter a.tsv'),
    application('Macro', 'App', 'count-all $Prompt$'),
    '<component><configuration name="Cut',
    'not XML at all',
  );
  assert.deepEqual(
    configurations.map(({ name }) => name),
    ['Good'],
  );
  const reasons = [
    /^Tests: .*JUnit/,
    /^Other: .*Filter/,
    /^Bare: .*no operation/,
    /^Slip: .*Did you mean count-all/,
    /^Short: .*<code> is missing/,
    /^Macro: .*\$Prompt\$/,
    /^7.xml: /,
    /^8.xml: /,
  ];
  assert.equal(skipped.length, reasons.length);
  skipped.forEach(({ name, reason }, at) => assert.match(`${name}: ${reason}`, reasons[at]!));
});

it('says so where a project has none', async () => {
  await assert.rejects(imported(), { message: /has no run configurations in \.idea\/runConfigurations/ });
});
