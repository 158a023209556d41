import { existsSync } from "node:fs";
import { UserError } from "../../common/errors.ts";
import { type ReviewSettings, reviewSettingsSchema } from "../../contract/settings.ts";

export interface Variant {
  name: string;
  isPlain: boolean;
  /** A folder on disk that holds contracts/ and kb/. */
  config?: string;
  profile?: ReviewSettings["profile"];
  model?: string;
}

const PROFILES = reviewSettingsSchema.shape.profile.unwrap().options;

/** Reads the likes of `plain`, `thorough` and `name=new,config=../new,model=openai/gpt-x`. */
export function parseVariants(specs: string[]): Variant[] {
  const variants = (specs.length > 0 ? specs : ["current"]).map(parseVariant);
  const repeated = variants.find(({ name }, index) => variants.findIndex((other) => other.name === name) < index);
  if (repeated) throw new UserError(`Two variants are named "${repeated.name}". Add name=… to one, or remove it.`);
  return variants;
}

function parseVariant(spec: string): Variant {
  const variant: Variant = { name: spec, isPlain: false };
  for (const part of spec.split(",").map((each) => each.trim())) {
    const [, key, value] = /^(name|config|model)=(.+)$/.exec(part) ?? [];
    const profile = PROFILES.find((name) => part === name || part === `profile=${name}`);
    if (value) variant[key as "name" | "config" | "model"] = value;
    else if (profile) variant.profile = profile;
    else if (part === "plain") variant.isPlain = true;
    else if (part !== "current") {
      throw new UserError(
        `--variant cannot hold "${part}". Join any of these with commas: current, plain, ${PROFILES.join(", ")}, config=FOLDER, model=MODEL, name=NAME.`,
      );
    }
  }
  if (variant.isPlain && variant.profile) throw new UserError(`"${spec}": plain has no profile. Give --variant twice.`);
  const { config } = variant;
  if (config !== undefined && !["contracts", "kb"].some((name) => existsSync(`${config}/${name}`))) {
    throw new UserError(`${config} holds neither contracts/ nor kb/. Give config= a folder that does.`);
  }
  return variant;
}
