import { HashedContents } from "../adapters/hashed";
import { JavaMap } from "../adapters/map";

export class ConcurrentHashMap extends JavaMap {
  static override readonly className = "java.util.concurrent.ConcurrentHashMap";

  constructor() {
    super(new HashedContents());
  }
}
