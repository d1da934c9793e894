package grammar

import "slices"

// recursiveGroups numbers, from 1, the strongly connected components that contain a loop.
// It is Tarjan's algorithm: a node from which the search reaches nothing older is the root of a component.
func recursiveGroups(nodes []Symbol, edges graph) map[Symbol]int {
	groups, visitedAt, finished := map[Symbol]int{}, map[Symbol]int{}, map[Symbol]bool{}
	var stack []Symbol
	var visit func(node Symbol) (oldestReached int)
	visit = func(node Symbol) int {
		if visitedAt[node] != 0 {
			return visitedAt[node]
		}
		oldest, height := len(visitedAt)+1, len(stack)
		visitedAt[node] = oldest
		stack = append(stack, node)
		for _, edge := range edges[node] {
			if !finished[edge.to] {
				oldest = min(oldest, visit(edge.to))
			}
		}
		if oldest == visitedAt[node] {
			component := stack[height:]
			loops := len(component) > 1 || slices.ContainsFunc(edges[node], func(edge corner) bool { return edge.to == node })
			for _, member := range component {
				if finished[member] = true; loops {
					groups[member] = oldest
				}
			}
			stack = stack[:height]
		}
		return oldest
	}
	for _, node := range nodes {
		visit(node)
	}
	return groups
}
