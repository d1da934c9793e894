package unit

// A row defines a unit as size times the unit in of. A row without that is a base unit, or a plain number.
// Lists have spaces between their items.
type row struct {
	symbols  string // these take prefixes such as k
	words    string // and these such as kilo
	size     string // empty for 1
	of       string
	prefixes string
	source   string
	traits   trait
	zero     string // for a scale of temperature: how many of its degrees its zero is above absolute zero
}

type trait uint8

const (
	si         trait = 1 << iota // a product of such units may get a name of its own
	shorthand                    // it is just its of, and its prefix belongs to the first unit there
	cycles                       // it counts repeats, and does not say what angle one of them is
	difference                   // of temperatures
	percent
)

// The sources of the sizes.
const (
	brochure   = "SI Brochure"
	nist       = "NIST SP 811"
	iec        = "IEC 80000-13"
	iau        = "IAU"
	convention = "convention"
)

var table = [...]row{
	{symbols: "m", words: "meter metre meters metres", prefixes: "f p n u m c d k", source: brochure, traits: si},
	{words: "micron microns", of: "um", source: nist},
	{symbols: "Å", words: "angstrom angstroms", size: "1e-10", of: "m", source: nist},
	{words: "thou", size: "1/1000", of: "in", source: nist},
	{symbols: "in", words: "inch inches", size: "0.0254", of: "m", source: nist},
	{symbols: "ft", words: "foot feet", size: "12", of: "in", source: nist},
	{symbols: "yd", words: "yard yards", size: "3", of: "ft", source: nist},
	{words: "furlong furlongs", size: "660", of: "ft", source: convention},
	{symbols: "mi", words: "mile miles", size: "5280", of: "ft", source: nist},
	{symbols: "nmi", words: "nautical_mile nautical_miles", size: "1852", of: "m", source: nist},
	{symbols: "au AU", size: "149597870700", of: "m", source: brochure},
	{symbols: "ly", words: "lightyear lightyears", size: "9460730472580800", of: "m", source: iau},
	{symbols: "pc", words: "parsec parsecs", size: "648000/pi", of: "au", prefixes: "k M G", source: iau},

	{symbols: "ha", words: "hectare hectares", size: "10000", of: "m^2", source: brochure},
	{words: "acre acres", size: "43560", of: "ft^2", source: nist},
	{symbols: "sqft", of: "ft^2", source: nist, traits: shorthand},

	{symbols: "L l", words: "liter litre liters litres", of: "dm^3", prefixes: "n u m c d h k", source: brochure},
	{symbols: "cc", of: "cm^3", source: brochure, traits: shorthand},
	{symbols: "us_gal", size: "231", of: "in^3", source: nist},
	{symbols: "us_qt", size: "1/4", of: "us_gal", source: nist},
	{symbols: "us_pint", size: "1/8", of: "us_gal", source: nist},
	{symbols: "us_cup", size: "1/16", of: "us_gal", source: nist},
	{symbols: "us_floz", size: "1/128", of: "us_gal", source: nist},
	{symbols: "us_tbsp", size: "1/2", of: "us_floz", source: nist},
	{symbols: "us_tsp", size: "1/6", of: "us_floz", source: nist},
	{symbols: "uk_gal", size: "4.54609", of: "L", source: nist},
	{symbols: "uk_qt", size: "1/4", of: "uk_gal", source: convention},
	{symbols: "uk_pint", size: "1/8", of: "uk_gal", source: convention},
	{symbols: "uk_floz", size: "1/160", of: "uk_gal", source: nist},
	{symbols: "metric_cup", size: "250", of: "mL", source: convention},
	{symbols: "metric_tbsp", size: "15", of: "mL", source: convention},
	{symbols: "metric_tsp", size: "5", of: "mL", source: convention},
	{symbols: "us_mpg", of: "mi/us_gal", source: nist, traits: shorthand},
	{symbols: "uk_mpg", of: "mi/uk_gal", source: convention, traits: shorthand},

	{symbols: "g", words: "gram grams", size: "1/1000", prefixes: "p n u m k", source: brochure, traits: si},
	{words: "tonne tonnes", size: "1000", of: "kg", prefixes: "k M G", source: brochure},
	{words: "carat carats", size: "200", of: "mg", source: nist},
	{words: "grain grains", size: "1/7000", of: "lb", source: nist},
	{symbols: "oz", words: "ounce ounces", size: "1/16", of: "lb", source: nist},
	{symbols: "lb lbs", words: "pound pounds", size: "0.45359237", of: "kg", source: nist},
	{words: "stone stones", size: "14", of: "lb", source: convention},
	{symbols: "troy_oz", size: "480", of: "grain", source: nist},
	{symbols: "us_ton", size: "2000", of: "lb", source: nist},
	{symbols: "uk_ton", size: "2240", of: "lb", source: nist},

	{symbols: "s sec", words: "second seconds", prefixes: "f p n u m", source: brochure, traits: si},
	{symbols: "min mins", words: "minute minutes", size: "60", of: "s", source: brochure},
	{symbols: "h hr hrs", words: "hour hours", size: "60", of: "min", source: brochure},
	{words: "day days", size: "24", of: "h", source: brochure},
	{words: "week weeks", size: "7", of: "day", source: convention},
	{words: "fortnight fortnights", size: "14", of: "day", source: convention},
	{words: "julian_year julian_years", size: "365.25", of: "day", source: iau},
	{words: "gregorian_year gregorian_years", size: "365.2425", of: "day", source: convention},
	{words: "common_year common_years", size: "365", of: "day", source: nist},
	{words: "julian_month julian_months", size: "1/12", of: "julian_year", source: convention},
	{words: "gregorian_month gregorian_months", size: "1/12", of: "gregorian_year", source: convention},
	{words: "common_month common_months", size: "1/12", of: "common_year", source: convention},

	{words: "month months", source: convention},
	{symbols: "yr", words: "year years", size: "12", of: "month", source: convention},
	{words: "decade decades", size: "10", of: "year", source: convention},
	{words: "century centuries", size: "100", of: "year", source: convention},

	{symbols: "mph", of: "mi/h", source: nist, traits: shorthand},
	{symbols: "kph kmh", of: "km/h", source: nist, traits: shorthand},
	{symbols: "kn", words: "knot knots", of: "nmi/h", source: nist, traits: shorthand},

	{symbols: "Hz", words: "hertz", of: "s^-1", prefixes: "m k M G T", source: brochure, traits: si | cycles},
	{symbols: "Bq", words: "becquerel becquerels", of: "s^-1", prefixes: "k M G", source: brochure, traits: si | cycles},
	{symbols: "rpm", of: "rev/min", source: nist, traits: shorthand},

	{symbols: "rad", words: "radian radians", prefixes: "u m", source: brochure, traits: si},
	{symbols: "deg °", words: "degree degrees", size: "pi/180", of: "rad", source: brochure},
	{symbols: "arcmin", words: "arcminute arcminutes", size: "1/60", of: "deg", source: brochure},
	{symbols: "arcsec", words: "arcsecond arcseconds", size: "1/60", of: "arcmin", source: brochure},
	{symbols: "rev", words: "revolution revolutions turn turns", size: "360", of: "deg", source: nist},
	{symbols: "sr", words: "steradian steradians", of: "rad^2", source: brochure},

	{symbols: "%", words: "percent", size: "1/100", source: brochure, traits: percent},
	{symbols: "ppm", size: "1e-6", source: brochure},
	{symbols: "ppb", size: "1e-9", source: convention},

	{symbols: "N", words: "newton newtons", of: "kg*m/s^2", prefixes: "u m k M", source: brochure, traits: si},
	{symbols: "dyn", words: "dyne dynes", size: "1e-5", of: "N", source: nist},
	{symbols: "kgf", size: "9.80665", of: "N", source: nist},
	{symbols: "lbf", size: "0.45359237", of: "kgf", source: nist},

	{symbols: "Pa", words: "pascal pascals", of: "N/m^2", prefixes: "m h k M G", source: brochure, traits: si},
	{symbols: "bar", words: "bar bars", size: "100000", of: "Pa", prefixes: "m k", source: nist},
	{symbols: "atm", words: "atmosphere atmospheres", size: "101325", of: "Pa", source: nist},
	{symbols: "psi", of: "lbf/in^2", source: nist, traits: shorthand},
	{symbols: "ksi", size: "1000", of: "psi", source: nist},
	{symbols: "Torr", words: "torr", size: "1/760", of: "atm", prefixes: "m", source: nist},
	{symbols: "mmHg", size: "133.322387415", of: "Pa", source: nist},
	{symbols: "inHg", size: "25.4", of: "mmHg", source: nist},

	{symbols: "J", words: "joule joules", of: "N*m", prefixes: "p n u m k M G T P", source: brochure, traits: si},
	{symbols: "Wh", of: "W*h", prefixes: "m k M G T", source: nist, traits: shorthand},
	{symbols: "cal", size: "4.184", of: "J", source: nist},
	{symbols: "kcal", words: "kilocalorie kilocalories", size: "1000", of: "cal", source: nist},
	{symbols: "Btu BTU", size: "1055.05585262", of: "J", source: nist},
	{symbols: "eV", words: "electronvolt electronvolts", size: "1.602176634e-19", of: "J", prefixes: "m k M G T", source: brochure},
	{words: "erg ergs", size: "1e-7", of: "J", source: nist},

	{symbols: "W", words: "watt watts", of: "J/s", prefixes: "p n u m k M G T", source: brochure, traits: si},
	{symbols: "mech_hp", size: "550", of: "ft*lbf/s", source: nist},
	{symbols: "metric_hp", size: "75", of: "kgf*m/s", source: nist},

	{symbols: "A", words: "amp amps ampere amperes", prefixes: "p n u m k", source: brochure, traits: si},
	{symbols: "C", words: "coulomb coulombs", of: "A*s", prefixes: "p n u m", source: brochure, traits: si},
	{symbols: "Ah", of: "A*h", prefixes: "m", source: nist, traits: shorthand},
	{symbols: "V", words: "volt volts", of: "W/A", prefixes: "n u m k M", source: brochure, traits: si},
	{symbols: "ohm Ω Ohm", words: "ohm ohms", of: "V/A", prefixes: "u m k M G", source: brochure, traits: si},
	{symbols: "S", words: "siemens", of: "A/V", prefixes: "u m", source: brochure, traits: si},
	{symbols: "F", words: "farad farads", of: "C/V", prefixes: "f p n u m", source: brochure, traits: si},
	{symbols: "H", words: "henry henries", of: "Wb/A", prefixes: "n u m", source: brochure, traits: si},
	{symbols: "T", words: "tesla teslas", of: "Wb/m^2", prefixes: "n u m", source: brochure, traits: si},
	{words: "gauss", size: "1e-4", of: "T", source: nist},
	{symbols: "Wb", words: "weber webers", of: "V*s", prefixes: "u m", source: brochure, traits: si},

	{symbols: "K", words: "kelvin kelvins", prefixes: "n u m", source: brochure, traits: si},
	{symbols: "degR", words: "rankine", size: "5/9", of: "K", source: nist},
	{symbols: "°C ℃ degC", words: "celsius Celsius", of: "deltaC", zero: "273.15", source: brochure},
	{symbols: "°F ℉ degF", words: "fahrenheit Fahrenheit", of: "deltaF", zero: "459.67", source: nist},
	{symbols: "deltaC", of: "K", source: brochure, traits: si | difference},
	{symbols: "deltaF", size: "5/9", of: "K", source: nist, traits: difference},

	{symbols: "mol", words: "mole moles", prefixes: "p n u m k", source: brochure, traits: si},
	{symbols: "cd", words: "candela candelas", source: brochure, traits: si},
	{symbols: "lm", words: "lumen lumens", of: "cd*sr", source: brochure},
	{symbols: "lx", words: "lux", of: "lm/m^2", source: brochure, traits: shorthand},
	{symbols: "Gy", words: "gray grays", of: "J/kg", prefixes: "u m", source: brochure, traits: si},
	{symbols: "Sv", words: "sievert sieverts", of: "J/kg", prefixes: "u m", source: brochure, traits: si},

	{symbols: "bit", words: "bit bits", prefixes: "k M G T Ki Mi Gi", source: iec},
	{symbols: "B", words: "byte bytes", size: "8", of: "bit", prefixes: "k M G T P E Ki Mi Gi Ti Pi Ei", source: iec},
	{symbols: "bps", of: "bit/s", prefixes: "k M G T", source: iec, traits: shorthand},
}

// ambiguous has the words that people use for units of several sizes.
var ambiguous = [...]struct{ words, readings string }{
	{"gal gallon gallons", "us_gal uk_gal"},
	{"qt quart quarts", "us_qt uk_qt"},
	{"pint pints", "us_pint uk_pint"},
	{"cup cups", "us_cup metric_cup"},
	{"floz fl_oz", "us_floz uk_floz"},
	{"tbsp tablespoon tablespoons", "us_tbsp metric_tbsp"},
	{"tsp teaspoon teaspoons", "us_tsp metric_tsp"},
	{"mpg", "us_mpg uk_mpg"},
	{"ton tons", "tonne us_ton uk_ton"},
	{"hp horsepower", "mech_hp metric_hp"},
	{"Cal calorie calories", "kcal cal"},
	{"KB", "kB KiB"},
	{"kb Kb", "kB KiB kbit"},
	{"mb", "MB MiB Mbit mbar"},
	{"Mb", "MB MiB Mbit"},
	{"gb Gb", "GB GiB Gbit"},
	{"tb Tb", "TB TiB Tbit"},
}
