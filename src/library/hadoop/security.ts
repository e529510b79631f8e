export { AccessControlException } from "../../storage/exceptions";
