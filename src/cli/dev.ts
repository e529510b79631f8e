// The entry of `npm run dev`, which runs the sources through ts-node.
import { main } from "./main";

void main(process.argv.slice(2));
