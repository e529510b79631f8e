export { InvalidInputException, OutputExistsException as FileAlreadyExistsException } from "../../storage/exceptions";
