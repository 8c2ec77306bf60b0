import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DatasetInfo } from '../../src/core/read/dataset';
import { schemaTree } from '../../src/core/schema/tree';
import type { Schema } from '../../src/core/schema/types';
import { childNodes, type FieldNode, fieldNodes, shortTypeName } from '../../src/core/view/field-tree';
import { counted, sizeText } from '../../src/core/view/numbers';
import { OPTION_CHOICES, optionsOfFormat, optionText } from '../../src/core/view/read-options';
import { act, copyText } from '../actions';
import { IconButton } from '../controls/icon';
import { Section } from '../controls/section';
import type { Shown } from '../shown';

export function SchemaTab({ shown: { state, result, output } }: { shown: Shown }): JSX.Element {
  const showsResult = !state.isPreview || output.inputs.length === 0;
  return (
    <div class="page">
      {showsResult && (
        <Section title="Result" buttons={<CopySchema schema={result.schema} of="the result" />}>
          <Fields nodes={fieldNodes(result.schema)} />
        </Section>
      )}
      {output.inputs.map((info, source) => (
        <Input info={info} label={state.sources[source]?.label ?? 'Input'} source={source} />
      ))}
    </div>
  );
}

function CopySchema({ schema, of }: { schema: Schema; of: string }): JSX.Element {
  return (
    <IconButton
      icon="copy"
      label={`Copy the schema of ${of}`}
      text="Copy"
      hint="Copy as printSchema() prints it"
      onClick={() => copyText(schemaTree(schema))}
    />
  );
}

function Input({ info, label, source }: { info: DatasetInfo; label: string; source: number }): JSX.Element {
  const { schema, rowCount, files, byteSize, isSampled, options, compression } = info;
  const buttons = [
    <IconButton
      icon="settings"
      label="Read Options…"
      text="Read Options…"
      onClick={() => act('changeReadOptions', source)}
    />,
    <CopySchema schema={schema} of={label} />,
  ];
  const facts = [
    compression,
    sizeText(byteSize),
    files.length > 1 && counted(files.length, 'file'),
    rowCount !== undefined && counted(rowCount, 'row'),
    isSampled && 'types from a sample',
  ];
  return (
    <Section title={label} buttons={buttons}>
      <p class="quiet">{facts.filter(Boolean).join(' · ')}</p>
      <ul class="tags" aria-label="How it was read">
        {optionsOfFormat(options.inputFormat).map(
          (name) =>
            options[name] !== undefined && (
              <li>
                <span class="quiet">{OPTION_CHOICES[name].title}</span> {optionText(name, options[name])}
              </li>
            ),
        )}
      </ul>
      <Fields nodes={fieldNodes(schema)} />
    </Section>
  );
}

function Fields({ nodes }: { nodes: readonly FieldNode[] }): JSX.Element {
  return (
    <ul class="tree">
      {nodes.map((node) => (
        <li>
          <Field node={node} />
        </li>
      ))}
    </ul>
  );
}

function Field({ node }: { node: FieldNode }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const children = childNodes(node);
  const notes = [
    shortTypeName(node.type),
    children.length > 0 && counted(children.length, 'field'),
    !node.nullable && 'not null',
  ];
  const line = (
    <>
      <span class="key">{node.path.at(-1)}</span> <span class="quiet">{notes.filter(Boolean).join(', ')}</span>
    </>
  );
  const hint = `Level ${node.level}, ${node.isRepeated ? '' : 'not '}repeated in Parquet`;
  if (children.length === 0)
    return (
      <div class="leaf" title={hint}>
        {line}
      </div>
    );
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary title={hint}>{line}</summary>
      {isOpen && <Fields nodes={children} />}
    </details>
  );
}
