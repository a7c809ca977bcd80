// Share links: `#state=1.` and the saved state, deflated (RFC 1950, which has a checksum) and in base64url.

const MARK = "#state=";
const VERSION = "1";
/** Longer links do not survive most mail and chat programs. */
const LONGEST_LINK = 64_000;
const LARGEST_STATE = 8_000_000;

export function isShared(fragment: string): boolean {
  return fragment.startsWith(MARK);
}

async function transformed(
  bytes: Uint8Array<ArrayBuffer>,
  transform: CompressionStream | DecompressionStream,
): Promise<Blob | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= LARGEST_STATE; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

export async function fragmentOf(json: string): Promise<string> {
  const bytes = new TextEncoder().encode(json);
  const packed = bytes.length <= LARGEST_STATE ? await transformed(bytes, new CompressionStream("deflate")) : undefined;
  if (!packed || (packed.size * 4) / 3 > LONGEST_LINK)
    throw new Error("This state is too large for a link. Download it and send the file.");
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  return `${MARK}${VERSION}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function stateIn(fragment: string): Promise<string> {
  const [version = "", data = ""] = fragment.slice(MARK.length).split(".");
  if (Number(version) > Number(VERSION)) throw new Error("It was made by a newer version of Calc.");
  if (data.length > LONGEST_LINK) throw new Error("It is too large.");
  let state: Blob | undefined;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    state = await transformed(bytes, new DecompressionStream("deflate"));
  } catch {
    throw new Error("It is damaged, or was cut short when it was copied.");
  }
  if (!state) throw new Error("It is too large.");
  return state.text();
}
