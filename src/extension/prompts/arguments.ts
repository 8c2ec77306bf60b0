import * as vscode from 'vscode';
import type { Operation } from '../../core/operations/operation';
import {
  type Arguments,
  argumentProblem,
  type Parameter,
  parseArguments,
  parseTime,
} from '../../core/operations/parameters';
import type { Source } from '../../core/read/dataset';
import type { ParameterHint } from '../../core/session/api';
import { counted } from '../../core/view/numbers';
import { plainText } from '../commands';
import type { Context } from '../context';
import { askingForColumns } from './columns';
import { type Offer, pickOrType } from './pick-or-type';
import { whileReading } from './waiting';

function utcText(time: string): string | undefined {
  const date = new Date(Number(parseTime(time) ?? NaN) / 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(/T(.{8}).*/, ' $1 UTC');
}

function offersOf(hint: ParameterHint): Offer[] {
  if (hint.kind === 'codes') {
    return hint.codes.map(({ code, count }) => ({ label: code, value: code, description: counted(count, 'row') }));
  }
  if (hint.kind === 'none') return [];
  const { first, last } = hint;
  const times = { 'first in the file': first, halfway: Math.floor((first + last) / 2), 'last in the file': last };
  return Object.entries(times).map(([place, time]) => {
    const value = String(time);
    return { label: value, value, description: `${utcText(value)} · ${place}` };
  });
}

function withLastUsed(offers: readonly Offer[], value: string | undefined, { kind }: Parameter): Offer[] {
  if (value === undefined) return [...offers];
  const known = offers.find((offer) => offer.value === value);
  const description = [known?.description ?? (kind === 'time' && utcText(value)), 'last used']
    .filter(Boolean)
    .join(' · ');
  const last = { label: value, value, description };
  return known ? offers.map((offer) => (offer === known ? last : offer)) : [last, ...offers];
}

async function askRequired(
  operation: Operation,
  title: string,
  hint: ParameterHint,
  last: Arguments,
): Promise<string[] | undefined> {
  const required = operation.parameters.filter(({ isOption }) => !isOption);
  const values: Record<string, string> = {};
  for (const [at, parameter] of required.entries()) {
    const problem = (value: string): string | undefined => argumentProblem(parameter, value, values);
    const isTime = parameter.kind === 'time';
    const fromFile = offersOf(hint);
    // A range starts out as the whole file, and a single time as its middle.
    const suggested = fromFile[parameter.notBefore ? 2 : isTime && required.length === 1 ? 1 : 0];
    const value = await pickOrType({
      title: required.length > 1 ? `${title} (${at + 1}/${required.length})` : title,
      placeholder: `${parameter.description}: pick one, or type ${isTime ? 'Unix seconds or an ISO date-time' : 'another'}`,
      offers: withLastUsed(fromFile, last[parameter.name], parameter).filter(({ value }) => !problem(value)),
      active: last[parameter.name] ?? suggested?.value,
      problem,
      describe: isTime ? utcText : undefined,
    });
    if (value === undefined) return undefined;
    values[parameter.name] = value;
  }
  return Object.values(values);
}

async function askOptions(operation: Operation, title: string, last: Arguments): Promise<string[] | undefined> {
  const items = operation.parameters
    .filter(({ isOption }) => isOption)
    .map((option) => ({
      label: option.description,
      description: `--${option.name}`,
      picked: option.name in last,
      option,
    }));
  if (items.length === 0) return [];
  const picked = await vscode.window.showQuickPick(items, {
    title: plainText(title),
    placeHolder: 'Tick any options, then press Enter',
    canPickMany: true,
  });
  if (!picked) return undefined;
  const args: string[] = [];
  for (const { option } of picked) {
    args.push(`--${option.name}`);
    if (option.kind === 'switch') continue;
    const value = await vscode.window.showInputBox({
      title: plainText(title),
      prompt: option.description,
      value: last[option.name],
      validateInput: (text) => plainText(argumentProblem(option, text.trim()) ?? ''),
    });
    if (value === undefined) return undefined;
    args.push(value.trim());
  }
  return args;
}

function parsedOrNone(operation: Operation, args: readonly string[]): Arguments {
  try {
    return parseArguments(operation, args);
  } catch {
    return {};
  }
}

/** Asks for an operation's arguments, offering what the file holds and what was last used. */
export async function askArguments(
  context: Context,
  operation: Operation,
  source: Source,
  previous = context.choices.lastArguments(source.paths, operation.name),
): Promise<string[] | undefined> {
  if (operation.parameters.length === 0) return [];
  const readHint = (): Promise<ParameterHint> => {
    const request = { operation: operation.name, source, columns: context.choices.columnsOf(source.paths) };
    return whileReading(context, source, (worker, options) => worker.call('hint', request, options));
  };
  const hint = await askingForColumns(context, source, readHint);
  const title = `${operation.title}: ${source.label}`;
  const last = parsedOrNone(operation, previous);
  const required = await askRequired(operation, title, hint, last);
  const options = required && (await askOptions(operation, title, last));
  if (!options) return undefined;
  const args = [...required, ...options];
  context.choices.setArguments(source.paths, operation.name, args);
  return args;
}
