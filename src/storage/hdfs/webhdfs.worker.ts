import { serve } from "../bridge/serve";
import { Transport } from "./transport";

serve(new Transport());
