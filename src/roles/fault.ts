export const LAYERS = ["syntax", "schema", "meaning"] as const;
export type Layer = (typeof LAYERS)[number];

export type Location = (string | number)[];

/** One thing wrong with an answer, in words that let the model put it right. */
export interface Fault {
  layer: Layer;
  at: Location;
  message: string;
}

export function meaningFault(message: string, ...at: Location): Fault {
  return { layer: "meaning", at, message };
}

/** Such as `findings[2].quote: is not the code on lines 4-5`. */
export function describeFault({ at, message }: Fault): string {
  const place = at.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return `${place.slice(1) || "answer"}: ${message}`;
}
