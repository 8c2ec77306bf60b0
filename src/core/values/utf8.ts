const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function isUtf8(bytes: Uint8Array): boolean {
  const text = decodeUtf8(bytes);
  if (!text.includes('\ufffd')) return true;
  const again = encodeUtf8(text);
  return again.length === bytes.length && again.every((byte, at) => byte === bytes[at]);
}
