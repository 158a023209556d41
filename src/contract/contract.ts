import type { JsonSchema } from "../models/model.ts";
import type { RoleName } from "./answers.ts";
import type { FieldRules } from "./rules.ts";
import type { RefactorSettings, ReviewSettings } from "./settings.ts";

/** One contract file: the settings that code enforces, and the prose that people and models read. */
export interface Terms<Settings> {
  settings: Settings;
  prose: string;
  /** The items of the prose's numbered lists, by number. A finding cites one as its rule. */
  principles: Map<string, string>;
  /** Changes when the meaning does, and not with line endings or encoding. */
  digest: string;
}

export interface Role<Name extends RoleName = RoleName> {
  name: Name;
  version: number;
  /** The file's prose, with its INPUT, OUTPUT, VALIDATION and ERROR sections. */
  prompt: string;
  /** By field, such as `findings` or `findings.title`. */
  rules: Record<string, FieldRules>;
  /** The answer's JSON Schema, narrowed by the rules. Its name carries its version: `reviewer.v1`. */
  answer: { name: string; schema: JsonSchema };
  digest: string;
}

export interface Contract {
  review: Terms<ReviewSettings>;
  refactor: Terms<RefactorSettings>;
  roles: { [Name in RoleName]: Role<Name> };
}
