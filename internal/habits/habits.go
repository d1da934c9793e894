// Package habits recognizes what people bring along from other languages.
package habits
