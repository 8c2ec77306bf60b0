import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import protobuf from 'protobufjs';
import { sparkHome, sparkPython } from '../../../scripts/spark/install';
import { PROTOCOL } from '../../../src/spark/connect/protocol';
import { tempFolder } from '../../support/temp';

function sparksOwnProtocol() {
  const [jars, folder] = [join(sparkHome(), 'jars'), tempFolder()];
  const jar = join(
    jars,
    readdirSync(jars).find((name) => name.startsWith('spark-connect_'))!,
  );
  const unzip =
    'import sys, zipfile as z; j = z.ZipFile(sys.argv[1]); j.extractall(sys.argv[2], [n for n in j.namelist() if n.endswith(".proto")])';
  execFileSync(sparkPython(), ['-c', unzip, jar, folder]);
  const root = new protobuf.Root();
  const protos = join(folder, 'spark', 'connect');
  for (const name of readdirSync(protos)) protobuf.parse(readFileSync(join(protos, name), 'utf8'), root);
  for (const name of ['any', 'timestamp']) root.addJSON(protobuf.common.get(`google/protobuf/${name}.proto`)!.nested!);
  return root.lookup('spark.connect') as protobuf.Namespace;
}

/** Follows the fields from a message on, since we give some of Spark's types one name. */
function compare(ours: protobuf.Type, theirs: protobuf.Type, seen: Set<string>) {
  if (seen.has(theirs.fullName)) return;
  seen.add(theirs.fullName);
  for (const field of ours.fieldsArray) {
    const other = theirs.fields[field.name]?.resolve();
    const name = `${theirs.fullName}.${field.name}`;
    assert.ok(other, name);
    assert.deepEqual([field.id, field.repeated, field.map], [other.id, other.repeated, other.map], name);
    const [type, otherType] = [field.resolve().resolvedType, other.resolvedType];
    if (type instanceof protobuf.Type) compare(type, otherType as protobuf.Type, seen);
    else if (type instanceof protobuf.Enum)
      assert.deepEqual({ ...otherType!['values'], ...type.values }, { ...otherType!['values'] }, name);
    else assert.equal(field.type, otherType?.name === 'Relation' ? 'bytes' : other.type, name);
  }
}

export function describeProtocol() {
  it("each field that we declare has the number and the type that Spark's own protocol files give it", () => {
    const theirs = sparksOwnProtocol();
    const seen = new Set<string>();
    for (const ours of PROTOCOL.nestedArray.filter(({ name }) => !name.startsWith('Rpc'))) {
      compare(ours as protobuf.Type, theirs.get(ours.name) as protobuf.Type, seen);
    }
    assert.ok(seen.size > 60);
  });
}
