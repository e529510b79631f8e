import { IOException, RuntimeException, throwable } from "../../../runtime/exceptions";

export { FileNotFoundException, IOException } from "../../../runtime/exceptions";
export { EOFException, UnsupportedEncodingException } from "../../../storage/exceptions";

export const NotSerializableException = throwable("java.io.NotSerializableException", IOException);
export const UncheckedIOException = throwable("java.io.UncheckedIOException", RuntimeException);
