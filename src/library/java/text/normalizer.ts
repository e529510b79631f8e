import { Enum, enumStatics } from "../lang/enum";
import type { Text } from "../lang/string";

export class Normalizer$Form extends Enum {
  static override readonly className = "java.text.Normalizer$Form";
}

export const Normalizer$Form$ = enumStatics(["NFD", "NFC", "NFKD", "NFKC"], (name, i) => new Normalizer$Form(name, i));

export const Normalizer$ = {
  normalize: (text: Text, form: Enum): string => text.toString().normalize(form.name()),
  isNormalized: (text: Text, form: Enum): boolean => Normalizer$.normalize(text, form) === text.toString(),
};
