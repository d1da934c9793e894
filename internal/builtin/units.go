package builtin

import (
	"time"

	"calc/internal/calendar"
	"calc/internal/number"
	"calc/internal/unit"
	"calc/internal/value"
)

var unitRows = [...]row{
	{name: "quantity", params: "x, unit", least: 2, most: 2, call: builtinQuantity,
		help:    "The number x with the unit that a string spells, whatever variables there are.",
		example: `quantity(90, "km/h") to m/s`, result: "25 m/s"},
	{name: "magnitude", params: "x", least: 1, most: 1, call: builtinMagnitude,
		help:    "The number in a quantity, without its unit.",
		example: "magnitude(2 ft to in)", result: "24"},
	{name: "date", params: "year, month, day", least: 1, most: 3, call: builtinDate, refuseCount: refuseDateCount,
		help:    `A day of the Gregorian calendar, also written date("2026-12-21").`,
		example: `date(2026, 12, 25) - date("2026-12-21")`, result: "4 days"},
	{name: "today", call: builtinToday,
		help:    "The date, in the computer's time zone.",
		example: "today() > date(2000, 1, 1)", result: "true"},
	{name: "weekday", params: "d", least: 1, most: 1, call: builtinWeekday,
		help:    "The name of the day of the week on which a date falls.",
		example: "weekday(date(2000, 1, 1))", result: "Saturday"},
}

var physicalRows = [...]row{
	{name: "speed_of_light", variable: func(s value.Site) Value { return physical(s, "299792458", "m/s") },
		help:    "The speed of light in a vacuum; exact.",
		example: "speed_of_light", result: "299792458 m/s"},
	{name: "planck", variable: planck,
		help:    "The Planck constant, h; exact.",
		example: "planck", result: "6.62607015e-34 J*s"},
	{name: "reduced_planck", variable: reducedPlanck,
		help:    "The Planck constant over 2π; exact.",
		example: "reduced_planck", result: "1.0545718176461563913e-34 J*s"},
	{name: "boltzmann", variable: func(s value.Site) Value { return physical(s, "1.380649e-23", "J/K") },
		help:    "The Boltzmann constant, k; exact.",
		example: "boltzmann", result: "1.380649e-23 J/K"},
	{name: "avogadro", variable: func(s value.Site) Value { return physical(s, "6.02214076e23", "mol^-1") },
		help:    "The Avogadro constant; exact.",
		example: "avogadro * 1 nmol", result: "602214076000000"},
	{name: "elementary_charge", variable: func(s value.Site) Value { return physical(s, "1.602176634e-19", "C") },
		help:    "The charge of a proton; exact.",
		example: "elementary_charge", result: "1.602176634e-19 C"},
	{name: "gas_constant", variable: func(s value.Site) Value { return physical(s, "8.31446261815324", "J/(mol*K)") },
		help:    "The molar gas constant, R, which is avogadro * boltzmann; exact.",
		example: "gas_constant", result: "8.31446261815324 J/(mol*K)"},
	{name: "standard_gravity", variable: func(s value.Site) Value { return physical(s, "9.80665", "m/s^2") },
		help:    "The standard acceleration of free fall; exact by convention.",
		example: "10 kg * standard_gravity", result: "98.0665 N"},
	{name: "gravitational_constant", variable: func(s value.Site) Value { return physical(s, "6.67430e-11", "m^3/(kg*s^2)") },
		help:    "Newton's G; measured to 2.2 parts in 10^5 (CODATA 2022).",
		example: "gravitational_constant", result: "6.6743e-11 m^3/(kg*s^2)"},
	{name: "electron_mass", variable: func(s value.Site) Value { return physical(s, "9.1093837139e-31", "kg") },
		help:    "The mass of an electron; measured to 3.1 parts in 10^10 (CODATA 2022).",
		example: "electron_mass", result: "9.1093837139e-31 kg"},
	{name: "proton_mass", variable: func(s value.Site) Value { return physical(s, "1.67262192595e-27", "kg") },
		help:    "The mass of a proton; measured to 3.1 parts in 10^10 (CODATA 2022).",
		example: "proton_mass", result: "1.67262192595e-27 kg"},
	{name: "vacuum_permittivity", variable: func(s value.Site) Value { return physical(s, "8.8541878188e-12", "F/m") },
		help:    "The electric constant; measured to 1.6 parts in 10^10 (CODATA 2022).",
		example: "vacuum_permittivity", result: "8.8541878188e-12 F/m"},
	{name: "vacuum_permeability", variable: func(s value.Site) Value { return physical(s, "1.25663706127e-6", "H/m") },
		help:    "The magnetic constant; measured to 1.6 parts in 10^10 (CODATA 2022).",
		example: "vacuum_permeability to nH/m", result: "1256.63706127 nH/m"},
}

func physical(s value.Site, magnitude, spelled string) Value {
	return s.NewQuantity(s.Accept(s.M.Numbers.Parse(magnitude)), unit.Must(spelled))
}

func planck(s value.Site) Value { return physical(s, "6.62607015e-34", "J*s") }

func reducedPlanck(s value.Site) Value {
	h, u := planck(s).Measure()
	return s.NewQuantity(s.Div(h, value.Number(number.Tau())), u)
}

func builtinQuantity(c Call) Value {
	if !c.Args[1].Is(value.StringKind) {
		c.FailArgument(1, "a string")
	}
	units, err := unit.ParseMixed(c.Args[1].Text())
	if err != nil {
		c.Fail(err.Error())
	}
	return c.Convert(c.NewQuantity(scalar(c, 0), units[0]), units...)
}

func builtinMagnitude(c Call) Value {
	magnitude, _ := c.Args[0].Measure()
	if !magnitude.IsScalar() {
		c.FailArgument(0, "a quantity")
	}
	return magnitude
}

func builtinDate(c Call) Value {
	if len(c.Args) == 1 && c.Args[0].Is(value.StringKind) {
		return c.NewDate(calendar.Parse(c.Args[0].Text()))
	}
	if len(c.Args) != 3 {
		refuseDateCount(c.Site, len(c.Args))
	}
	part := func(i int, what string) int64 { return int64(value.Clamped(c.Integer(c.Args[i], what))) }
	return c.NewDate(calendar.New(part(0, "a year"), part(1, "a month"), part(2, "a day")))
}

func refuseDateCount(s value.Site, _ int) {
	s.Fail("date takes a year, a month and a day, or one string", `write date(2026, 12, 21) or date("2026-12-21")`)
}

func builtinToday(c Call) Value { return c.NewDate(calendar.Of(time.Now()), nil) }

func builtinWeekday(c Call) Value {
	if !c.Args[0].Is(value.DateKind) {
		c.FailArgument(0, "a date")
	}
	return value.String(c.Args[0].Date().Weekday().String())
}
