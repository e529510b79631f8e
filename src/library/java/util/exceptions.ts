import { NoSuchElementException, RuntimeException, throwable } from "../../../runtime/exceptions";

export { NoSuchElementException };

export const InputMismatchException = throwable("java.util.InputMismatchException", NoSuchElementException);
export const ConcurrentModificationException = throwable("java.util.ConcurrentModificationException", RuntimeException);
