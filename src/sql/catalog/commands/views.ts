// Creating views. One that SQL text defines keeps its query unresolved, so it sees its tables as they are at each use.
import { clock } from "../../../runtime/clock";
import { AnalysisException, quoted } from "../../analysis-exception";
import { openFiles } from "../../formats/file-source";
import { checkDistinctColumns, formatOfProvider } from "../../formats/formats";
import { option, optionsOf } from "../../formats/options";
import type { StatementOf, ViewScope } from "../../parser/statement";
import { expressionText } from "../../plans/expression-text";
import { relationOf } from "../../plans/leaves";
import type { LogicalPlan } from "../../plans/logical-plan";
import { outputOf, schemaOf } from "../../plans/output";
import { childrenOf } from "../../plans/traversal";
import { StructField, StructType } from "../../types/data-type";
import { TempTableAlreadyExistsException, arityMismatch, checkName, tableExists } from "../errors";
import { GLOBAL_TEMP, type Relation, type View, fullName, isTemporary } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { uncacheRelation } from "./tables";

/** A view of a plan as it is. A temporary one keeps the case of its name. */
function viewOf({ catalog }: SqlSession, parts: readonly string[], scope: ViewScope, plan: LogicalPlan): View {
  const temporary = [scope === "global" ? GLOBAL_TEMP : undefined, parts[0]] as const;
  const [database, name] = scope === "permanent" ? catalog.qualify(parts) : temporary;
  return {
    kind: "view",
    database,
    name,
    plan,
    schema: new StructType(),
    properties: new Map(),
    created: clock().now(),
  };
}

function register(session: SqlSession, view: View, replace: boolean): void {
  const [home, key] = [session.catalog.homeOf(view), session.catalog.keyOf(view.name)];
  const old = home.get(key);
  if (old && !replace && isTemporary(view)) {
    throw new TempTableAlreadyExistsException(
      `[TEMP_TABLE_OR_VIEW_ALREADY_EXISTS] Cannot create the temporary view ${quoted(view.name)} because it already ` +
        "exists.\nChoose a different name, drop or replace the existing view,  or add the IF NOT EXISTS clause to " +
        "tolerate pre-existing views.",
    );
  }
  if (old && !replace) throw tableExists(fullName(view), AnalysisException);
  if (old?.kind === "table") throw new AnalysisException(`${quoted(...fullName(old))} is not a view.`);
  if (old && old.plan !== view.plan) uncacheRelation(session, old);
  home.set(key, view);
}

/** The view of a DataFrame, whose plan is analysed. */
export function createTemporaryView(
  session: SqlSession,
  name: string,
  scope: ViewScope,
  replace: boolean,
  plan: LogicalPlan,
): void {
  register(session, { ...viewOf(session, [name], scope, plan), schema: schemaOf(plan) }, replace);
}

export function createViewUsing(session: SqlSession, statement: StatementOf<"createViewUsing">): void {
  const { view, scope, replace, columns, provider } = statement;
  const options = optionsOf(statement.options, session.conf);
  const path = option(options, "path");
  const schema = columns.length > 0 ? new StructType(columns) : undefined;
  const source = openFiles(session, formatOfProvider(provider), path === undefined ? [] : [path], options, schema);
  createTemporaryView(session, view.parts[0], scope, replace, relationOf(source));
}

function checkReference(view: View, path: readonly Relation[]): void {
  const name = quoted(...fullName(view));
  const names = path.map((relation) => quoted(...fullName(relation)));
  if (names[names.length - 1].toLowerCase() === name.toLowerCase() && path[path.length - 1].kind === "view") {
    throw new AnalysisException(
      `[RECURSIVE_VIEW] Recursive view ${name} detected (cycle: ${[name, ...names].join(" -> ")}).`,
    );
  }
  if (isTemporary(view) || !isTemporary(path[0])) return;
  throw new AnalysisException(
    `[INVALID_TEMP_OBJ_REFERENCE] Cannot create the persistent object ${name} of the type VIEW because it references ` +
      `to the temporary object ${names[0]} of the type VIEW. Please make the temporary object ${names[0]} persistent, ` +
      `or make the persistent object ${name} temporary.`,
  );
}

/** The select list that names a query's columns. */
function selectListOf(plan: LogicalPlan): (LogicalPlan & { kind: "project" | "aggregate" }) | undefined {
  if (plan.kind === "project" || plan.kind === "aggregate") return plan;
  const [first] = childrenOf(plan);
  return first && selectListOf(first);
}

function requireAliases(view: View, analyzed: LogicalPlan): void {
  const list = selectListOf(view.plan)?.list ?? [];
  const computed = list.findIndex(
    ({ kind }) => kind === "unresolvedFunction" || kind === "window" || kind === "literal",
  );
  if (computed < 0 || list.slice(0, computed).some(({ kind }) => kind === "star")) return;
  throw new AnalysisException(
    `[CREATE_PERMANENT_VIEW_WITHOUT_ALIAS] Not allowed to create the permanent view ${quoted(...fullName(view))} ` +
      `without explicitly assigning an alias for the expression "${expressionText(outputOf(analyzed)[computed])}".`,
  );
}

export function createView(session: SqlSession, statement: Omit<StatementOf<"createView">, "kind">): void {
  const { catalog, conf } = session;
  const { scope, query, columns, comment, text } = statement;
  const view = viewOf(session, statement.view.parts, scope, query);
  const replacing = statement.replace || !catalog.homeOf(view).has(catalog.keyOf(view.name));
  const analyzed = catalog.analyzeWatching(query, (path) => replacing && checkReference(view, path));
  const found = schemaOf(analyzed);
  if (columns && columns.length !== found.fields.length) {
    const wanted = columns.map(({ name }) => name);
    const action = `create view ${quoted(...fullName(view))}`;
    throw arityMismatch("CREATE_VIEW_COLUMN_ARITY_MISMATCH", action, "View", wanted, found.fieldNames());
  }
  const fields = found.fields.map(({ name, dataType, nullable, metadata }, index) => {
    const remark = columns?.[index].comment;
    const described = remark === undefined ? metadata : metadata.with("comment", remark);
    return new StructField(columns?.[index].name ?? name, dataType, nullable, described);
  });
  const schema = new StructType(fields);
  if (scope === "permanent") {
    checkName(view.name);
    requireAliases(view, analyzed);
  }
  checkDistinctColumns(schema.fieldNames(), conf.caseSensitive);
  if (statement.ifNotExists && !replacing) return;
  const definition = { text, database: catalog.currentDatabase, columns: found.fieldNames() };
  register(session, { ...view, schema, comment, definition }, statement.replace);
}

export function alterView(session: SqlSession, { view, query, text }: StatementOf<"alterView">): void {
  const old = session.catalog.relation(view);
  const scope = old.database === undefined ? "temporary" : old.database === GLOBAL_TEMP ? "global" : "permanent";
  const parts = scope === "permanent" ? view.parts : [old.name];
  createView(session, { view: { parts }, scope, replace: true, ifNotExists: false, comment: old.comment, query, text });
}
