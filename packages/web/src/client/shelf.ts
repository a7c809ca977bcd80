// Workspaces in the browser's storage. docs/playground.md describes the format.

export interface Workspace {
  readonly version: 1;
  /** Changes with every save, which is how a tab notices that another one has written. */
  readonly revision: string;
  readonly savedAt: number;
  /** The last entry, to tell workspaces apart. */
  readonly label: string;
  readonly syntax: string;
  readonly history: readonly string[];
  /** A saved state, as JSON text. */
  readonly state: string;
}

export type Listed = Pick<Workspace, "savedAt" | "label"> & { readonly id: string };

const token = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

function isWorkspace(data: Partial<Workspace> | null): data is Workspace {
  const texts = [
    data?.revision,
    data?.label,
    data?.syntax,
    data?.state,
    ...(Array.isArray(data?.history) ? data.history : [0]),
  ];
  return data?.version === 1 && typeof data.savedAt === "number" && texts.every((text) => typeof text === "string");
}

/** Each method may throw, since storage can be blocked or full. */
export class Shelf {
  /** The workspace of this tab, once it has one. */
  id: string | undefined;
  private revision: string | undefined;

  constructor(private readonly name: string) {}

  /** The newest first. */
  list(): Listed[] {
    const ids = Object.keys(localStorage).flatMap((key) =>
      key.startsWith(this.key("")) ? key.slice(this.key("").length) : [],
    );
    const listed = ids.map((id) => {
      const { savedAt = 0, label = "(cannot be read)" } = this.read(id) ?? {};
      return { id, savedAt, label };
    });
    return listed.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The workspace that this tab had before a reload, or else the newest. */
  last(): string | undefined {
    const own = sessionStorage.getItem(this.key("tab"));
    return own !== null && localStorage.getItem(this.key(own)) !== null ? own : this.list()[0]?.id;
  }

  /** Nothing, if it is damaged or from a newer version. */
  read(id: string): Workspace | undefined {
    const text = localStorage.getItem(this.key(id));
    try {
      const data = JSON.parse(text ?? "null");
      return isWorkspace(data) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  /** Later saves go to this workspace, or without one to a new one. */
  adopt(id?: string, workspace?: Workspace): void {
    this.id = id;
    this.revision = workspace?.revision;
    if (id !== undefined) sessionStorage.setItem(this.key("tab"), id);
  }

  /** Returns true if another tab had changed the workspace, so that this one has moved to a copy of its own. */
  save(content: Omit<Workspace, "version" | "revision" | "savedAt">): boolean {
    const taken = this.id !== undefined && this.read(this.id)?.revision !== this.revision;
    const id = (taken ? undefined : this.id) ?? token();
    const workspace: Workspace = { version: 1, revision: token(), savedAt: Date.now(), ...content };
    localStorage.setItem(this.key(id), JSON.stringify(workspace));
    this.adopt(id, workspace);
    return taken;
  }

  remove(id: string): void {
    localStorage.removeItem(this.key(id));
  }

  private key(id: string): string {
    return `${this.name}:workspace:${id}`;
  }
}
