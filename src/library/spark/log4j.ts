// Labs open by silencing Spark's log, of which sparklab has none. What a program logs itself goes to standard error.
import { environment, perShell } from "../../runtime/environment";
import type { Throwable } from "../../runtime/exceptions";
import type { JavaClass } from "../../runtime/java-class";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";

export class Level extends ScalaObject {
  static override readonly className = "org.apache.log4j.Level";
  static readonly shared = true;

  constructor(
    private readonly name: string,
    private readonly severity: number,
  ) {
    super();
  }

  toInt(): number {
    return this.severity;
  }

  override toString(): string {
    return this.name;
  }
}

const SEVERITIES = {
  OFF: 2 ** 31 - 1,
  FATAL: 50000,
  ERROR: 40000,
  WARN: 30000,
  INFO: 20000,
  DEBUG: 10000,
  TRACE: 5000,
  ALL: -(2 ** 31),
};
const LEVELS = Object.fromEntries(
  Object.entries(SEVERITIES).map(([name, severity]) => [name, new Level(name, severity)]),
);
const ROOT = "root";

export const Level$ = {
  ...LEVELS,
  toLevel: (name: string): Level =>
    Object.hasOwn(LEVELS, name.toUpperCase()) ? LEVELS[name.toUpperCase()] : LEVELS.DEBUG,
};

const levelsSet = perShell(() => new Map([[ROOT, LEVELS.WARN]]));

export class Logger extends ScalaObject {
  static override readonly className = "org.apache.log4j.Logger";
  static readonly serializable = false;

  constructor(private readonly name: string) {
    super();
  }

  getName(): string {
    return this.name;
  }

  setLevel(level: Level): void {
    levelsSet().set(this.name, level);
  }

  getLevel(): Level {
    return this.getEffectiveLevel();
  }

  getEffectiveLevel(): Level {
    const parent = this.name.includes(".") ? this.name.replace(/\.[^.]*$/, "") : ROOT;
    return levelsSet().get(this.name) ?? new Logger(parent).getEffectiveLevel();
  }

  isDebugEnabled(): boolean {
    return this.isEnabled(LEVELS.DEBUG);
  }

  isInfoEnabled(): boolean {
    return this.isEnabled(LEVELS.INFO);
  }

  trace(message: unknown): void {
    this.log(LEVELS.TRACE, message);
  }

  debug(message: unknown): void {
    this.log(LEVELS.DEBUG, message);
  }

  info(message: unknown): void {
    this.log(LEVELS.INFO, message);
  }

  warn(message: unknown, cause?: Throwable): void {
    this.log(LEVELS.WARN, message, cause);
  }

  error(message: unknown, cause?: Throwable): void {
    this.log(LEVELS.ERROR, message, cause);
  }

  fatal(message: unknown): void {
    this.log(LEVELS.FATAL, message);
  }

  private isEnabled(level: Level): boolean {
    return level.toInt() >= this.getEffectiveLevel().toInt();
  }

  private log(level: Level, message: unknown, cause?: Throwable): void {
    if (this.isEnabled(level)) {
      environment().err(`${level} ${this.name}: ${stringOf(message)}\n${cause ? `${cause}\n` : ""}`);
    }
  }
}

export const Logger$ = {
  getLogger: (name: string | JavaClass): Logger => new Logger(typeof name === "string" ? name : name.name),
  getRootLogger: (): Logger => new Logger(ROOT),
};

export const LogManager$ = Logger$;
