import { serve } from "../../storage/bridge/serve";
import { SocketReceiver } from "./socket-receiver";

serve(new SocketReceiver());
