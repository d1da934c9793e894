package unit

// A Dimension is what a unit measures: the power of each base quantity in it.
type Dimension [baseCount]int

// The base quantities. Months are apart from time, since they have no fixed length. An angle is a
// plain number, and is counted only to keep it in view and to tell turns from cycles.
const (
	mass = iota
	length
	duration
	current
	temperature
	amount
	luminosity
	information
	months
	angle

	baseCount
)

var baseSymbols = [baseCount]string{"kg", "m", "s", "A", "K", "mol", "cd", "bit", "month", "rad"}

func (d Dimension) plus(other Dimension, times int) Dimension {
	for i := range d {
		d[i] += other[i] * times
	}
	return d
}

func (d Dimension) withoutAngle() Dimension {
	d[angle] = 0
	return d
}

func (d Dimension) withMonthsAsTime() Dimension {
	d[duration], d[months] = d[duration]+d[months], 0
	return d
}

// base returns the product of base units that has this dimension.
func (d Dimension) base() (u Unit) {
	for i, power := range d {
		u = u.with(factor{lookup(baseSymbols[i]), power})
	}
	return u
}

// dimensionNames has the dimensions that have a word, each by a unit of it.
var dimensionNames = [...]struct{ unit, name string }{
	{"m", "a length"}, {"m^2", "an area"}, {"m^3", "a volume"}, {"kg", "a mass"}, {"s", "a time"},
	{"month", "a calendar period"}, {"m/s", "a speed"}, {"m/s^2", "an acceleration"}, {"Hz", "a frequency"},
	{"rad", "an angle"}, {"sr", "a solid angle"}, {"rad/s", "a rate of turning"}, {"ppm", "a ratio"},
	{"N", "a force"}, {"Pa", "a pressure"}, {"J", "an energy"}, {"W", "a power"}, {"kg/m^3", "a density"},
	{"kg*m/s", "a momentum"}, {"m^3/s", "a rate of flow"}, {"m^-2", "a distance per volume"},
	{"A", "a current"}, {"C", "a charge"}, {"V", "a voltage"}, {"ohm", "a resistance"}, {"S", "a conductance"},
	{"F", "a capacitance"}, {"H", "an inductance"}, {"T", "a magnetic flux density"}, {"Wb", "a magnetic flux"},
	{"K", "a temperature"}, {"mol", "an amount of substance"}, {"mol/L", "a concentration"},
	{"cd", "a luminous intensity"}, {"lm", "a luminous flux"}, {"lx", "an illuminance"}, {"Gy", "an energy per mass"},
	{"bit", "an amount of data"}, {"bit/s", "a data rate"},
}

// Describe says in words what u measures: "a length".
func (u Unit) Describe() string {
	switch {
	case u.IsNone():
		return "a number"
	case u.IsPercent():
		return "a percentage"
	case u.has(difference) && u.dimension == Dimension{temperature: 1}:
		return "a temperature difference"
	}
	for _, named := range dimensionNames {
		if Must(named.unit).dimension == u.dimension {
			return named.name
		}
	}
	return "a quantity in " + u.String()
}
