import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { supportedPage } from "./supported-page";

writeFileSync(join(__dirname, "../docs/supported.md"), supportedPage());
