import { expect, it } from "vitest";
import { Project } from "../../src/code/project.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";

/** Each file holds its own name, as a comment. */
async function companionsOf(path: string, others: string[]) {
  const project = new Project(new Snapshot(undefined, [path, ...others], (name) => Buffer.from(`// ${name}`)));
  return (await project.setUpText((await project.file(path))!)).replaceAll("// ", "").split("\n");
}

it("gives a Python test each conftest.py above it", async () => {
  const above = ["conftest.py", "tests/conftest.py", "tests/cart/conftest.py"];
  const aside = ["tests/car/conftest.py", "tests/cart/deep/conftest.py", "tests/cart/helpers.py"];
  expect(await companionsOf("tests/cart/test_total.py", [...above, ...aside])).toEqual(above);
});

it("gives a Go test the other test files of its folder", async () => {
  const aside = ["main_test.go", "cart/cart.go", "cart/deep/a_test.go"];
  expect(await companionsOf("cart/total_test.go", ["cart/main_test.go", ...aside])).toEqual(["cart/main_test.go"]);
});

it("gives a JavaScript test every set-up file", async () => {
  const setUp = ["vitest.setup.ts", "web/tests/setup.js"];
  expect(await companionsOf("api/total.test.ts", [...setUp, "api/setup.ts"])).toEqual(setUp);
});
