/** A work that can be cited. */
export interface Work {
  /** Each as "Surname, Initials" or a surname alone. `others` ends a list that is cut short. */
  readonly authors: readonly string[];
  readonly year?: number;
  readonly title: string;
  /** `article` by default. */
  readonly type?: "incollection" | "inproceedings" | "misc";
  /** The journal, the book, or how else it was published. */
  readonly venue?: string;
  readonly volume?: string;
  readonly number?: string;
  readonly pages?: string;
  readonly doi?: string;
}

const QJ = "Quarterly Journal of the Royal Meteorological Society";

/** What the method rests on. */
export const WORKS = {
  askne: {
    authors: ["Askne, J.", "Nordius, H."],
    year: 1987,
    title: "Estimation of tropospheric delay for microwaves from surface weather data",
    venue: "Radio Science",
    volume: "22",
    number: "3",
    pages: "379–386",
    doi: "10.1029/RS022i003p00379",
  },
  bevis1992: {
    authors: ["Bevis, M.", "Businger, S.", "Herring, T. A.", "Rocken, C.", "Anthes, R. A.", "Ware, R. H."],
    year: 1992,
    title: "GPS meteorology: Remote sensing of atmospheric water vapor using the Global Positioning System",
    venue: "Journal of Geophysical Research: Atmospheres",
    volume: "97",
    number: "D14",
    pages: "15787–15801",
    doi: "10.1029/92JD01517",
  },
  bevis1994: {
    authors: [
      "Bevis, M.",
      "Businger, S.",
      "Chiswell, S.",
      "Herring, T. A.",
      "Anthes, R. A.",
      "Rocken, C.",
      "Ware, R. H.",
    ],
    year: 1994,
    title: "GPS meteorology: Mapping zenith wet delays onto precipitable water",
    venue: "Journal of Applied Meteorology",
    volume: "33",
    number: "3",
    pages: "379–386",
    doi: "10.1175/1520-0450(1994)033<0379:GMMZWD>2.0.CO;2",
  },
  davis: {
    authors: ["Davis, J. L.", "Herring, T. A.", "Shapiro, I. I.", "Rogers, A. E. E.", "Elgered, G."],
    year: 1985,
    title: "Geodesy by radio interferometry: Effects of atmospheric modeling errors on estimates of baseline length",
    venue: "Radio Science",
    volume: "20",
    number: "6",
    pages: "1593–1607",
    doi: "10.1029/RS020i006p01593",
  },
  era5: {
    authors: ["Hersbach, H.", "Bell, B.", "Berrisford, P.", "others"],
    year: 2020,
    title: "The ERA5 global reanalysis",
    venue: QJ,
    volume: "146",
    number: "730",
    pages: "1999–2049",
    doi: "10.1002/qj.3803",
  },
  gpt3: {
    authors: ["Landskron, D.", "Böhm, J."],
    year: 2018,
    title: "VMF3/GPT3: refined discrete and empirical troposphere mapping functions",
    venue: "Journal of Geodesy",
    volume: "92",
    number: "4",
    pages: "349–360",
    doi: "10.1007/s00190-017-1066-2",
  },
  murphy: {
    authors: ["Murphy, D. M.", "Koop, T."],
    year: 2005,
    title: "Review of the vapour pressures of ice and supercooled water for atmospheric applications",
    venue: QJ,
    volume: "131",
    number: "608",
    pages: "1539–1565",
    doi: "10.1256/qj.04.94",
  },
  musa: {
    authors: ["Musa, T. A.", "Mazlan, M. H.", "Opaluwa, Y. D.", "Musliman, I. A.", "Radzi, Z. M."],
    year: 2017,
    title:
      "Water vapour weighted mean temperature model for GPS-derived integrated water vapour in Peninsular Malaysia",
    venue: "ISPRS Archives",
    volume: "XLII-4/W5",
  },
  rueger: {
    authors: ["Rüeger, J. M."],
    year: 2002,
    type: "inproceedings",
    title: "Refractive index formulae for radio waves",
    venue: "Proceedings of the FIG XXII International Congress, Washington, D.C.",
  },
  saastamoinen: {
    authors: ["Saastamoinen, J."],
    year: 1972,
    type: "incollection",
    title: "Atmospheric correction for the troposphere and stratosphere in radio ranging of satellites",
    venue: "The Use of Artificial Satellites for Geodesy, Geophysical Monograph Series",
    volume: "15",
    pages: "247–251",
    doi: "10.1029/GM015p0247",
  },
  thayer: {
    authors: ["Thayer, G. D."],
    year: 1974,
    title: "An improved equation for the radio refractive index of air",
    venue: "Radio Science",
    volume: "9",
    number: "10",
    pages: "803–807",
    doi: "10.1029/RS009i010p00803",
  },
} as const satisfies Record<string, Work>;
