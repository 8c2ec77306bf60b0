// Figures for people to read. Data itself is printed as Spark prints it.

export function countText(count: number): string {
  return count.toLocaleString('en-US');
}

/** `1 row`, `30,969 rows` */
export function counted(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function durationText(ms: number): string {
  if (ms < 999.5) return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(2)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function sizeText(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const amount = bytes / 1000 ** power;
  return `${amount.toFixed(power > 0 && amount < 100 ? 1 : 0)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** A place on an axis, or a mean. A time is in Unix milliseconds. */
export function measureText(number: number, isTime = false): string {
  if (isTime)
    return (
      new Date(number)
        .toJSON()
        ?.replace('T', ' ')
        .replace(/( 00:00:00)?(\.000)?Z$/, '') ?? ''
    );
  const size = Math.abs(number);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return number.toExponential(3);
  return number.toLocaleString('en-US', size < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 });
}
