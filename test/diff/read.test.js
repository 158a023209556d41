import { expect, test } from "vitest";
import { changeOf } from "../support/repo.js";

test("reads an edit", async () => {
  const change = await changeOf({ a: "1\n2\n" }, { a: "1\n3\n" });
  expect(change.files[0].hunks[0].lines).toHaveLength(3);
  expect(String(await change.after.read("a"))).toBe("1\n3\n");
});
