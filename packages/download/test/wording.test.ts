import { expect, it } from "vitest";
import { addressesOf, IGRA_STATION_LIST, igraRecord, mirrorOf, nglYear } from "../src/addresses.js";
import { faultOfNetwork, faultOfStatus } from "../src/net/faults.js";

it("knows the archives' addresses", () => {
  const files = [igraRecord("MYM00048650"), IGRA_STATION_LIST, nglYear("GETI", 2008)];
  expect(files.flatMap((file) => addressesOf(file)).map(String)).toEqual([
    "https://www.ncei.noaa.gov/data/integrated-global-radiosonde-archive/access/data-por/MYM00048650-data.txt.zip",
    "https://www.ncei.noaa.gov/data/integrated-global-radiosonde-archive/doc/igra2-station-list.txt",
    "https://geodesy.unr.edu/gps_timeseries/IGS20/trop/GETI/GETI.2008.trop.zip",
  ]);
});

it("refuses a mirror that is no web address, without repeating it", () => {
  expect(() => mirrorOf("me:secret@")).toThrow(/^--base-url is not an address that starts with [^@]*$/);
});

it.each(["ENOTFOUND", "EAI_AGAIN", "ENETUNREACH"])("explains %s as a missing network", (code) => {
  const error = Object.assign(new Error(code), { code });
  expect(faultOfNetwork(error, false).message).toMatch(/offline; check the network, or set HTTPS_PROXY/);
  expect(faultOfNetwork(new AggregateError([error]), true).message).toMatch(/offline; .* the proxy in HTTP_PROXY/);
});

it("does not try an untrusted certificate again", () => {
  expect(faultOfNetwork({ code: "SELF_SIGNED_CERT_IN_CHAIN" }, false).kind).toBe("lasting");
});

it("reads Retry-After as seconds or a date", () => {
  expect(faultOfStatus(429, "7").waitMs).toBe(7000);
  expect(faultOfStatus(503, "Tue, 01 Jan 2008 00:00:00 GMT")).toMatchObject({ kind: "passing", waitMs: 0 });
  expect(faultOfStatus(503, "Fri, 01 Jan 2500 00:00:00 GMT").kind).toBe("lasting");
  expect(faultOfStatus(503, "soon").waitMs).toBe(0);
});
