import type { FiresteelError, Span } from '../errors';
import { MAX_SCRIPT_LENGTH } from '../sql/limits';
import type { Statement } from '../sql/syntax/ast';
import { splitStatements, type Token, tokenize } from '../sql/syntax/tokens';
import type { Diagnosis, Fix, Problem, QueryDocument } from './api';
import { OutsideWorkspace } from './data/confined-files';
import type { DataFiles } from './data/data-files';
import { fixesFor } from './fixes';
import { type Parse, parseListening } from './listening-cursor';
import { lacksSemicolon } from './mend';
import { type Observation, observe, queryOf } from './observe';
import { ScriptTables } from './script-tables';
import { caretAt, encloses } from './spans';
import { changesViews, spanOf } from './statements';

const UNKNOWN_COLUMN = /^(?:UNRESOLVED_COLUMN|FIELD_NOT_FOUND)$/;
const UNKNOWN_TABLE = 'TABLE_OR_VIEW_NOT_FOUND';

function problemOf(error: FiresteelError, span: Span, fixes: readonly Fix[] = []): Problem {
  const isSparkOnly = error.kind === 'unsupported';
  const severity = isSparkOnly || error instanceof OutsideWorkspace ? 'warning' : 'error';
  const code = isSparkOnly ? 'SPARK_ONLY' : error.details.errorClass;
  return { span: { start: span.start, end: span.end }, message: error.message, severity, code, fixes };
}

function syntaxProblem(parse: Parse, tokens: readonly Token[]): Problem {
  const error = parse.error!;
  const span = error.details.span ?? spanOf(tokens);
  const before = tokens.findLast(({ kind, end }) => kind !== 'end' && end <= span.start);
  // What is missing at the end has no width to underline.
  if (span.start === span.end) return problemOf(error, before ?? span);
  if (before && lacksSemicolon(parse)) {
    return problemOf(error, span, [
      { title: 'End the statement before with a semicolon', span: caretAt(before.end), text: ';' },
    ]);
  }
  const isStrayComma = error.details.errorClass === 'TRAILING_COMMA_IN_SELECT';
  return problemOf(error, span, isStrayComma ? [{ title: 'Remove the comma', span, text: '' }] : []);
}

/** Leaves out the errors that only follow from an earlier one, whose expression was taken for NULL. */
function causes({ errors, fatal }: Observation): FiresteelError[] {
  return errors.filter((error, at) => {
    const { errorClass, span } = error.details;
    if (at === 0 || errorClass === UNKNOWN_TABLE) return true;
    if (error === fatal || /\b(?:VOID|NULL)\b/.test(error.message.split(' Did you mean')[0]!)) return false;
    return !errors.slice(0, at).some(({ details }) => span && details.span && encloses(span, details.span));
  });
}

function analysisProblems(statement: Statement, tables: ScriptTables, document: QueryDocument): Problem[] {
  const query = queryOf(statement);
  if (!query) return [];
  const observation = observe(query, tables.analysis);
  const isSampled = observation.tables.some(({ table }) => table.kind === 'dataset' && table.dataset.info.isSampled);
  return causes(observation).flatMap((error): Problem | [] => {
    const { span = statement.span, errorClass = '' } = error.details;
    // A fault in a view is shown where the view is made. A cluster has tables and functions of its own.
    if (!encloses(statement.span, span)) return [];
    if (errorClass === UNKNOWN_TABLE && (tables.isIncomplete || document.engine === 'spark')) return [];
    const problem = problemOf(error, span, fixesFor(error, query, document.text));
    if (errorClass === UNKNOWN_TABLE && tables.analysis.tables.size === 0) {
      return { ...problem, message: `${error.message} Name its file in a first line: -- data: path/to/file` };
    }
    if (!isSampled || !UNKNOWN_COLUMN.test(errorClass) || !error.details.suggestions) return problem;
    return { ...problem, severity: 'warning', message: `${error.message} (Only the first rows have been read.)` };
  });
}

export async function diagnose(
  document: QueryDocument,
  data: DataFiles,
): Promise<Diagnosis & { tables: ScriptTables }> {
  const tables = await ScriptTables.open(document, data);
  const found: Problem[] = [];
  // A run would refuse a longer script, and say why.
  const statements = document.text.length > MAX_SCRIPT_LENGTH ? [] : splitStatements(tokenize(document.text));
  for (const tokens of statements) {
    const parse = parseListening(tokens);
    if (parse.statement) {
      await tables.openFilesOf(parse.statement);
      found.push(...analysisProblems(parse.statement, tables, document));
      await tables.apply(parse.statement);
      continue;
    }
    found.push(syntaxProblem(parse, tokens));
    if (changesViews(tokens)) tables.isIncomplete = true;
  }
  const faults = tables.faults.map(({ error, span }) => problemOf(error, span));
  const distinct = new Map(
    [...faults, ...found].map((problem) => [`${problem.span.start} ${problem.message}`, problem]),
  );
  const problems = [...distinct.values()]
    .filter(({ code }) => code !== 'SPARK_ONLY' || document.engine !== 'spark')
    .sort((a, b) => a.span.start - b.span.start);
  const dependsOnSchema = problems.some(({ code }) => code && !/^(?:PARSE_|SPARK_ONLY|TABLE_OR_VIEW)/.test(code));
  return { problems, isProvisional: dependsOnSchema && [...tables.datasets].some((it) => data.canSettle(it)), tables };
}
