export const times = (count, make = () => ({})) => Array.from({ length: count }, (_, index) => make(index));

export const numbered = (count, label = "line") => times(count, (index) => `${label} ${index + 1}\n`).join("");

/** Files of one line each, by path. */
export const modules = (count, folder = "src") =>
  Object.fromEntries(times(count, (index) => [`${folder}/m${index}.ts`, `export const m${index} = ${index};\n`]));
