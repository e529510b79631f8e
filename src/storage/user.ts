import { environment } from "../runtime/environment";

export function loginName(): string {
  const { USER, USERNAME } = environment().variables;
  try {
    return (require("node:os") as typeof import("node:os")).userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return USER ?? USERNAME ?? "user";
  }
}

export function hadoopUserName(): string {
  return environment().variables.HADOOP_USER_NAME || loginName();
}
