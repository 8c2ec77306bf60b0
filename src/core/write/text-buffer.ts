import { withRoom } from '../columns/words';

const encoder = new TextEncoder();
/** Below this length a loop beats a call into the platform. */
const SHORT = 48;
const ZERO = 0x30;
const WORD_BYTES = 4;

/** UTF-8 that grows at its end. */
export class TextBuffer {
  length = 0;
  private bytes = new Uint8Array(64);
  private view = new DataView(this.bytes.buffer);

  constructor(text = '') {
    this.add(text);
  }

  add(text: string): void {
    const bytes = this.roomFor(3 * text.length);
    let at = 0;
    if (text.length < SHORT) {
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) bytes[this.length + at] = text.charCodeAt(at);
    }
    this.length += at === text.length ? at : encoder.encodeInto(text, bytes.subarray(this.length)).written;
  }

  addPart(source: TextBuffer, start: number, end: number): void {
    this.roomFor(end - start);
    const from = source.view;
    const to = this.view;
    const shift = this.length - start;
    for (let at = start; at < end; at += WORD_BYTES) to.setInt32(at + shift, from.getInt32(at, true), true);
    this.length += end - start;
  }

  /** `value` fits 32 bits. */
  addInteger(value: number): void {
    if (value < 0) return this.add(String(value));
    let digits = 1;
    for (let limit = 10; value >= limit; limit *= 10) digits++;
    const bytes = this.roomFor(digits);
    for (let at = this.length + digits - 1; at >= this.length; at--, value = (value / 10) | 0) {
      bytes[at] = ZERO + (value % 10);
    }
    this.length += digits;
  }

  /** Empties the buffer. The bytes are valid until more is added. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  private roomFor(count: number): Uint8Array {
    // Copying word by word may run past the end, on both sides.
    if (this.length + count + WORD_BYTES > this.bytes.length) {
      this.bytes = withRoom(this.bytes, this.length + count + WORD_BYTES);
      this.view = new DataView(this.bytes.buffer);
    }
    return this.bytes;
  }
}
