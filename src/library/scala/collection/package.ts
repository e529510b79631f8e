import { CanBuildFrom } from "./generic/can-build-from";

export const package$ = {
  breakOut: (bf: CanBuildFrom): CanBuildFrom => new CanBuildFrom(bf.build),
};
