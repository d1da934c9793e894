package ntt

// The inner loops, which chooseKernels may replace with assembly before the first transform.
var (
	forward2 = forward2Go
	inverse2 = inverse2Go
	forward4 = forward4Go
	inverse4 = inverse4Go
	multiply = multiplyGo
	mix      = mixGo
	scale    = scaleGo
	spread   = spreadGo
	gather   = gatherGo
)
