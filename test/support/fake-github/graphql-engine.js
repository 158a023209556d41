/** Just enough GraphQL to answer what was selected, and to refuse a field that the fake's schema lacks. */

export class QueryError extends Error {
  constructor(type, message) {
    super(message);
    this.type = type;
  }
}

const MAX_NODES = 500_000;

/** Fields of `root`, and of what it leads to, are values or functions of their arguments. */
export function execute(query, variables, root) {
  const selections = parse(query, variables);
  if (countNodes(selections) > MAX_NODES) {
    throw new QueryError("MAX_NODE_LIMIT_EXCEEDED", "This query exceeds the maximum limit of 500,000 possible nodes.");
  }
  return select(root, selections);
}

/** The field for a list that comes in pages. */
export function connection(items, toNode) {
  return ({ first, after }) => {
    if (!(first >= 1 && first <= 100)) throw new QueryError("EXCESSIVE_PAGINATION", "`first` must be from 1 to 100.");
    const start = Number(after ?? 0);
    const end = Math.min(start + first, items.length);
    return {
      nodes: items.slice(start, end).map(toNode),
      pageInfo: { hasNextPage: end < items.length, endCursor: String(end) },
    };
  };
}

function select(value, selections) {
  if (value === null || !selections) return value;
  if (Array.isArray(value)) return value.map((item) => select(item, selections));
  const result = {};
  for (const { on, alias, name, args, children } of selections) {
    if (on) {
      if (on === value.__typename || value.interfaces?.includes(on)) Object.assign(result, select(value, children));
      continue;
    }
    if (!(name in value))
      throw new QueryError(undefined, `Field '${name}' doesn't exist on type '${value.__typename}'`);
    result[alias] = select(typeof value[name] === "function" ? value[name](args) : value[name], children);
  }
  return result;
}

function countNodes(selections = []) {
  const count = ({ args, children }) => (args?.first ? args.first * (1 + countNodes(children)) : countNodes(children));
  return selections.reduce((sum, selection) => sum + count(selection), 0);
}

function parse(query, variables) {
  const tokens = query
    .slice(query.indexOf("{"))
    .match(/"(?:\\.|[^"\\])*"|\.\.\.|\$?\w+|[^\s,]/g)
    .reverse();
  const next = () => {
    if (tokens.length === 0) throw new QueryError(undefined, "Unexpected end of document");
    return tokens.pop();
  };
  const accept = (token) => tokens.at(-1) === token && next();
  const until = (close, read) => {
    const items = [];
    while (!accept(close)) items.push(read());
    return items;
  };
  const pairs = (close) => Object.fromEntries(until(close, () => [next(), accept(":") && value()]));
  const block = () => (accept("{") ? until("}", selection) : undefined);

  function value() {
    const token = next();
    if (token === "[") return until("]", value);
    if (token === "{") return pairs("}");
    if (token[0] !== "$") return /^["\d]/.test(token) ? JSON.parse(token) : token;
    if (!query.includes(`${token}:`)) throw new QueryError(undefined, `Variable ${token} is used but not declared`);
    return variables[token.slice(1)];
  }

  function selection() {
    if (accept("...")) return { on: accept("on") && next(), children: block() };
    const alias = next();
    return { alias, name: accept(":") ? next() : alias, args: accept("(") ? pairs(")") : {}, children: block() };
  }

  return block();
}
