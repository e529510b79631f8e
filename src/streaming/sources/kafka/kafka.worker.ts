import { serve } from "../../../storage/bridge/serve";
import { registerCodecs } from "./codecs";
import { KafkaConnection } from "./connection";

registerCodecs();
serve(new KafkaConnection());
