import { Broadcast as TorrentBroadcast } from "../../engine/broadcast";
import { withOperation } from "../../engine/call-site";

export { TorrentBroadcast };

export const Broadcast = {
  id: (self: TorrentBroadcast): number => self.id,
  value: (self: TorrentBroadcast): unknown => self.value(),
  unpersist: (self: TorrentBroadcast): void => self.unpersist(),
  destroy: (self: TorrentBroadcast): void => withOperation("destroy", () => self.destroy()),
};
