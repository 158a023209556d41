import type { Tree } from "./tree.ts";

/** How many more matches to ask for, when some turn out to be hidden. */
const SEARCH_SLACK = 10;

/** The tree as if the hidden paths were not in it. */
export function hidingTree(tree: Tree, isHidden: (path: string) => boolean): Tree {
  const isShown = ({ path }: { path: string }): boolean => !isHidden(path);
  return {
    read: async (path) => (isHidden(path) ? null : tree.read(path)),
    list: async (folder) => (await tree.list(folder)).filter(isShown),
    async search(needles, options) {
      const first = await tree.search(needles, options);
      if (first.every(isShown)) return first;
      const matches = await tree.search(needles, { ...options, limit: options.limit * SEARCH_SLACK });
      return matches.filter(isShown).slice(0, options.limit);
    },
  };
}
