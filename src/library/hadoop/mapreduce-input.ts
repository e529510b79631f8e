export { NewInvalidInputException as InvalidInputException } from "../../engine/exceptions";
