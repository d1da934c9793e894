package machine

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRoomUnderACapOnAddressSpace(t *testing.T) {
	assert.True(t, heapState{}.hasRoomFor(1<<30), "no cap")
	assert.True(t, heapState{capped: true, mappable: 128}.hasRoomFor(128))
	assert.False(t, heapState{capped: true, mappable: 64, idle: 128}.hasRoomFor(128), "idle memory may be in pieces")
	assert.True(t, heapState{capped: true, idle: 512}.hasRoomFor(128))
}
