// The settings and options that change what Spark answers, and of which sparklab has only the default. To take another
// value and ignore it would give a wrong answer in silence, so that is refused.
import { Unsupported } from "../runtime/exceptions";

function settings(value: string, names: string): (readonly [key: string, value: string])[] {
  return names.split(/\s+/).map((name) => [`spark.sql.${name}`, value]);
}

export const FIXED_SETTINGS: ReadonlyMap<string, string> = new Map([
  ...settings(
    "true",
    `csv.parser.columnPruning.enabled decimalOperations.allowPrecisionLoss groupByAliases groupByOrdinal
     json.enablePartialResults lateralColumnAlias.enableImplicitResolution legacy.followThreeValuedLogicInArrayExists
     legacy.literal.pickMinimumPrecision orderByOrdinal readSideCharPadding retainGroupColumns
     selfJoinAutoResolveAmbiguity variable.substitute`,
  ),
  ...settings(
    "false",
    `ansi.doubleQuotedIdentifiers charAsVarchar datetime.java8API.enabled function.concatBinaryAsString
     function.eltOutputAsString parquet.binaryAsString parser.escapedStringLiterals parser.quotedRegexColumnNames
     legacy.allowHashOnMapType legacy.allowNegativeScaleOfDecimal legacy.allowNonEmptyLocationInCTAS
     legacy.allowNullComparisonResultInArraySort legacy.allowParameterlessCount legacy.castComplexTypesToString.enabled
     legacy.charVarcharAsString legacy.createEmptyCollectionUsingStringType
     legacy.dataset.nameNonStructGroupingKeyAsValue legacy.doLooseUpcast legacy.exponentLiteralAsDecimal.enabled
     legacy.fromDayTimeString.enabled legacy.integerGroupingId legacy.interval.enabled
     legacy.json.allowEmptyString.enabled legacy.negativeIndexInArrayInsert
     legacy.nullValueWrittenAsQuotedEmptyStringCsv legacy.parser.havingWithoutGroupByAsWhere
     legacy.pathOptionBehavior.enabled legacy.setopsPrecedence.enabled legacy.statisticalAggregate
     legacy.typeCoercion.datetimeToString.enabled`,
  ),
  ...settings("TIMESTAMP_LTZ", "timestampType"),
]);

/** Of reads and writes, by lower-case name. */
const FIXED_OPTIONS: ReadonlyMap<string, string> = new Map([
  ["chartoescapequoteescaping", "\\"],
  ["columnpruning", "true"],
  ["unescapedquotehandling", "STOP_AT_DELIMITER"],
]);

function departs(value: string, fixed: string | undefined): boolean {
  return fixed !== undefined && value.trim().toLowerCase() !== fixed.toLowerCase();
}

export function checkSetting(key: string, value: string): void {
  if (departs(value, FIXED_SETTINGS.get(key))) throw new Unsupported(`the setting ${key}=${value}`);
}

export function checkOption(name: string, value: string): void {
  if (departs(value, FIXED_OPTIONS.get(name.toLowerCase()))) throw new Unsupported(`the option ${name}=${value}`);
}
