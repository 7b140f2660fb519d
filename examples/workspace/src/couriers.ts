// Couriers are checked here in order
// to keep unknown vans off the map.
const courierWhitelist = new Set(["north", "harbour"]);
const IP_BLACKLIST = ["192.0.2.1"];

// TODO: read the couriers from whitelist.json
export function mayReport(courier: string, address: string): boolean {
  return courierWhitelist.has(courier) && !IP_BLACKLIST.includes(address);
}

export const emptyInbox = "Nothing TODO today"; // A string is not a comment.
