/** Edits between two words, where swapping neighbours is one edit (optimal string alignment). */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (previous[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? (older[j - 1] ?? 0) + 1 : Infinity;
      row.push(Math.min(replace, swap, (previous[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}

const MOST_SUGGESTED = 3;

/** "Did you mean …?" for the candidates nearest to a misspelt name, if any is near. Earlier ones come first. */
export function suggestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 40) return undefined;
  const wanted = name.toLowerCase();
  let nearest = new Set<string>();
  let least = Math.min(Math.floor(name.length / 4) + 1, 3);
  for (const candidate of candidates) {
    if (candidate === `${wanted}-on`) return `Did you mean \`${candidate}\`?`;
    if (candidate === name || Math.abs(candidate.length - name.length) > least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits > least || edits >= name.length) continue;
    if (edits < least) [nearest, least] = [new Set(), edits];
    nearest.add(`\`${candidate}\``);
  }
  return nearest.size === 0 ? undefined : `Did you mean ${[...nearest].slice(0, MOST_SUGGESTED).join(" or ")}?`;
}

/** Shortens users' text for a message. */
export function clip(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}
