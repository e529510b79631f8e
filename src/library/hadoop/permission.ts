import { IllegalArgumentException } from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import { permissionText } from "../../storage/file-system";

export class FsPermission extends ScalaObject {
  static override readonly className = "org.apache.hadoop.fs.permission.FsPermission";
  private readonly mode: number;

  constructor(mode: number | string) {
    super();
    if (typeof mode === "string" && !/^[01]?[0-7]{3}$/.test(mode)) throw new IllegalArgumentException(mode);
    this.mode = (typeof mode === "string" ? parseInt(mode, 8) : mode) & 0o1777;
  }

  toShort(): number {
    return this.mode;
  }

  override equals(that: unknown): boolean {
    return that instanceof FsPermission && that.mode === this.mode;
  }

  override hashCode(): number {
    return this.mode;
  }

  override toString(): string {
    return permissionText(this.mode);
  }
}
