export { FutureRecordMetadata as Future } from "./producer";
