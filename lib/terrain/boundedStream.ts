/** All of a stream, unless it is longer than `maxBytes`: then it is cancelled, and this rejects. */
export async function readAtMost(stream: ReadableStream<Uint8Array<ArrayBuffer>>, maxBytes: number): Promise<Blob> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let bytes = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    bytes += next.value.length;
    if (bytes > maxBytes) {
      await reader.cancel();
      throw new RangeError(`More than ${maxBytes} bytes.`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

export function gunzipAtMost(packed: Blob, maxBytes: number): Promise<Blob> {
  return readAtMost(packed.stream().pipeThrough(new DecompressionStream("gzip")), maxBytes);
}
