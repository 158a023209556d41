- id: conflict-marker
  kind: pattern
  title: A merge conflict was committed
  guidance: This marker is left over from a merge, and both versions of the code may still be here. Keep the right one and remove the markers.
  paths: ["**", "!**/*.{md,mdx,rst,txt,adoc,diff,patch,snap}", "!**/{test,tests,testdata,fixtures}/**"]
  severity: error
  pattern: '^<{7} \S'
  examples:
    match: ["<<<<<<< HEAD"]
    skip: ["x = 1 << 7", "<<<<<<<<<<<< banner"]
