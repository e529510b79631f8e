import { perShell } from "../../runtime/environment";
import { hadoopSettings } from "../../storage/settings";
import { sparkConfiguration } from "./configuration";

export const SparkContext = { hadoopConfiguration: perShell(() => sparkConfiguration(hadoopSettings())) };
