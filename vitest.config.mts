import { join, sep } from "node:path";
import { type Plugin, defineConfig } from "vitest/config";

const SOURCE = join(import.meta.dirname, "src").replaceAll(sep, "/");
const DIST = join(import.meta.dirname, "dist");

/**
 * Makes a source file behave as it does in the bundle. Node's `require` cannot load TypeScript, so what would load on
 * first use is imported at once; and worker threads are found in dist/.
 */
const asBundled: Plugin = {
  name: "as-bundled",
  enforce: "pre",
  transform(source, id) {
    if (!id.startsWith(SOURCE) || !id.endsWith(".ts")) return;
    const paths: string[] = [];
    const body = source
      .replace(/\brequire\(("\.[^"]*(?<!\.json)")\)/g, (_, path: string) => `required$${paths.push(path) - 1}`)
      .replaceAll("__dirname", JSON.stringify(DIST));
    const imports = paths.map((path, index) => `import * as required$${index} from ${path}; `);
    return { code: imports.join("") + body, map: null };
  },
};

export default defineConfig({
  plugins: [asBundled],
  test: {
    // These need Java and real servers: `SPARKLAB_SERVICES=1 npx vitest run test/services`.
    exclude: ["node_modules", ...(process.env.SPARKLAB_SERVICES ? [] : ["test/services"])],
    testTimeout: 60_000,
    // Much of a test's time is spent waiting for a process, so there is no need to keep a core free.
    maxWorkers: "100%",
    // Shells share no state, so each worker loads the sources once. The services' tests set their own time limits.
    isolate: Boolean(process.env.SPARKLAB_SERVICES),
    // Node parses these certificates at every start, which takes longer than most of the tests' processes run.
    env: process.env.SPARKLAB_SERVICES ? {} : { NODE_EXTRA_CA_CERTS: "" },
  },
});
