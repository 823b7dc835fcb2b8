// A writer of GRIB 1 with simple packing in 24 bits, for synthetic messages.

const sized = (width, value) => {
  const bytes = Buffer.alloc(width);
  bytes.writeUIntBE(Math.abs(value) + (value < 0 ? 2 ** (8 * width - 1) : 0), 0, width);
  return [...bytes];
};
const section = (body) => [...sized(3, body.length + 3), ...body];
const PARAMETERS = { z: 129, t: 130, q: 133, sp: 134, t2m: 167, d2m: 168 };

function message({ name, hpa, hour, lats, lons, values }) {
  const exponent = Math.ceil(Math.log2(Math.max(...values))) - 23;
  const level = hpa ? [100, ...sized(2, hpa)] : [1, 0, 0];
  const corner = (at) => [...sized(3, 1000 * lats.at(at)), ...sized(3, 1000 * lons.at(at))];
  const scanning = lats[0] < lats[1] ? 0x40 : 0;
  const body = [
    ...section([
      128,
      98,
      145,
      255,
      0x80,
      PARAMETERS[name],
      ...level,
      20,
      6,
      1,
      hour,
      0,
      1,
      0,
      0,
      0,
      0,
      0,
      0,
      21,
      0,
      0,
      0,
    ]),
    ...section([
      0,
      255,
      0,
      ...sized(2, lons.length),
      ...sized(2, lats.length),
      ...corner(0),
      128,
      ...corner(-1),
      0,
      250,
      0,
      250,
      scanning,
      0,
      0,
      0,
      0,
    ]),
    ...section([
      8,
      ...sized(2, exponent),
      0,
      0,
      0,
      0,
      24,
      ...values.flatMap((value) => sized(3, Math.round(value / 2 ** exponent))),
      0,
    ]),
  ];
  return Buffer.concat([
    Buffer.from("GRIB"),
    Buffer.from([...sized(3, body.length + 12), 1, ...body]),
    Buffer.from("7777"),
  ]);
}

/** The messages of a synthetic dataset in the new CDS's layout, on 1 June 2020. */
export function gribMessages({ variables: { valid_time, pressure_level, latitude, longitude, ...variables } }) {
  const [lats, lons, levels] = [latitude.values, longitude.values, pressure_level?.values ?? [0]];
  const points = lats.length * lons.length;
  return valid_time.values.flatMap((seconds, time) =>
    levels.flatMap((hpa, level) =>
      Object.entries(variables).map(([name, { values }]) => {
        const start = (time * levels.length + level) * points;
        return message({
          name,
          hpa,
          hour: (seconds / 3600) % 24,
          lats,
          lons,
          values: values.slice(start, start + points),
        });
      }),
    ),
  );
}
