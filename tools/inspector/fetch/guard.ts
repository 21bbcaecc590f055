import ipaddr from 'ipaddr.js';
import { FetchError } from './errors.js';

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

/** Refuses all but the public internet, so that a range nobody thought of is refused too. */
export function assertPublic(address: string | undefined, host: string): void {
  if (address !== undefined && isPublic(address)) return;
  throw new FetchError(
    'private-address',
    `${host} is not a public address. Start the service with --allow-private to fetch from it.`,
  );
}

function isPublic(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = destinationOf(ipaddr.parse(text));
  return address.range() === 'unicast' && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_UNICAST));
}

/** Mapped and NAT64 addresses lead to the IPv4 address in their last four bytes. */
function destinationOf(address: ipaddr.IPv4 | ipaddr.IPv6): ipaddr.IPv4 | ipaddr.IPv6 {
  const wrapsIpv4 = address instanceof ipaddr.IPv6 && (address.isIPv4MappedAddress() || address.match(NAT64));
  return wrapsIpv4 ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}
