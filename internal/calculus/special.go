package calculus

func specialFunctions() []function { return nil }
