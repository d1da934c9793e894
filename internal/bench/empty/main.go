// Empty does nothing. It is the yardstick for calc's start-up time.
package main

func main() {}
