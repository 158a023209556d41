/** The state's files at one moment. */
export interface Snapshot {
  read(path: string): Promise<Buffer | null>;
  /** The entries directly in a folder, by name. Empty when the folder is absent. */
  list(folder: string): Promise<{ name: string; kind: "file" | "folder"; size: number }[]>;
}

/** Whole new contents, by path. */
export type Writes = Map<string, string>;

/** Works out writes from the latest state. It runs again after a lost race, so it must have no other effect. */
export type Update = (latest: Snapshot) => Promise<Writes>;

/** Where state lives: a branch for the Action, a folder for the CLI. */
export interface Store {
  snapshot(): Promise<Snapshot>;
  /** Applies all the updates as one commit, or none of them. No writes, no commit. */
  commit(message: string, updates: Update[]): Promise<void>;
}
