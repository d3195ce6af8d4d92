/** Tells tests from the product by the names that test runners and build tools look for. */
import path from "node:path";
import { isWithin, spell } from "./paths.js";

const FOLDER = /(?:^|\/)(?:__tests__|__mocks__|__fixtures__|cypress|testdata|src\/(?:[a-z]\w*Test|testFixtures))\//;
/** These words also name parts of products. */
const COMMON_FOLDER = /(?:^|\/)(?:tests?|e2e)\//;
const FILE = /(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|[._](?:test|spec|e2e-spec|cy)\.\w+$|Tests?\.(?:java|kt)$/;
/** Go keeps test doubles in packages of their own, or in files that other packages' tests can import. */
const DOUBLE =
  /(?:^|\/)(?:(?:mock[a-z]*|[a-z]+mocks?|[a-z]*fakes?|testutils?)\/(?!main\.go)[^/]+|mock_\w+|\w+_mocks?)\.go$/;
/** Build tools compile all of this folder into the product. */
const MAIN_SOURCES = /^(?!(?:.*\/)?src\/test\/)(?:.*\/)?src\/main\//;
/** Where folders spell out addresses, `test` is one more of those. */
const ROUTES =
  /(?:^|\/)(?:pages|server\/(?:api|routes)|(?:app|routes)(?=\/(?:.*\/)?(?:route|page|layout|\+[\w.]+)\.\w+$))\/.*/;

export const isTestFile = (file: string): boolean =>
  !MAIN_SOURCES.test(file) &&
  ([FILE, FOLDER, DOUBLE].some((named) => named.test(file)) || COMMON_FOLDER.test(file.replace(ROUTES, "/")));

/** Only the part of the path below a scanned folder counts, so a file that was named by itself is no test. */
export function isNamedLikeTest(cwd: string, scanned: readonly string[], file: string): boolean {
  const absolute = path.resolve(cwd, file);
  const roots = scanned.map((name) => path.resolve(cwd, name)).filter((root) => isWithin(root, absolute));
  return roots.length > 0 && roots.every((root) => isTestFile(spell(root, absolute)));
}
