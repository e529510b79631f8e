import { type Path, pathOf } from "../nio/path";
import type { File as JavaFile } from "./file";

export const File = { toPath: (self: JavaFile): Path => pathOf(self.getPath()) };
