//go:build !math_big_pure_go

#include "go_asm.h"
#include "textflag.h"

// A register holds one vector. portable.go says what each loop does, and why it is exact.

#define PRIMES Y14
#define RECIPROCALS Y13

#define LOAD_PRIMES \
	VMOVUPD ·primes(SB), PRIMES; \
	VMOVUPD ·reciprocals(SB), RECIPROCALS

#define BROADCAST(bits, x, y) \
	MOVQ $bits, AX; \
	VMOVQ AX, x; \
	VPBROADCASTQ x, y

// The float 2^52, whose low bits can hold an integer as it is.
#define TWO_TO_52 0x4330000000000000

// REDUCE reduces x, and spoils q.
#define REDUCE(x, q) \
	VMULPD RECIPROCALS, x, q; \
	VROUNDPD $8, q, q; \
	VFNMADD231PD PRIMES, q, x

// MULMOD multiplies x by w, and spoils h and q. The product is the rounded h plus an error that
// a fused multiply-add gives exactly. That error and h - q·p are integers below 2^53.
#define MULMOD(w, x, h, q) \
	VMULPD w, x, h; \
	VFMSUB213PD h, w, x; \
	REDUCE(h, q); \
	VADDPD h, x, x

TEXT ·forward2AVX(SB), NOSPLIT, $0-112
	MOVQ low_base+0(FP), SI
	MOVQ low_len+8(FP), CX
	MOVQ high_base+24(FP), DI
	LEAQ w+48(FP), AX
	VMOVUPD (AX), Y12
	LOAD_PRIMES
loop:
	VMOVUPD (SI), Y0
	VMOVUPD (DI), Y1
	MULMOD(Y12, Y1, Y2, Y3)
	REDUCE(Y0, Y4)
	VADDPD Y1, Y0, Y2
	VSUBPD Y1, Y0, Y3
	VMOVUPD Y2, (SI)
	VMOVUPD Y3, (DI)
	ADDQ $32, SI
	ADDQ $32, DI
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

TEXT ·inverse2AVX(SB), NOSPLIT, $0-112
	MOVQ low_base+0(FP), SI
	MOVQ low_len+8(FP), CX
	MOVQ high_base+24(FP), DI
	LEAQ w+48(FP), AX
	VMOVUPD (AX), Y12
	LOAD_PRIMES
loop:
	VMOVUPD (SI), Y2
	VMOVUPD (DI), Y3
	VADDPD Y3, Y2, Y0
	VSUBPD Y3, Y2, Y1
	MULMOD(Y12, Y1, Y2, Y3)
	REDUCE(Y0, Y4)
	VMOVUPD Y0, (SI)
	VMOVUPD Y1, (DI)
	ADDQ $32, SI
	ADDQ $32, DI
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

// The loops over blocks keep the block in DI, the stride in R8 and three times it in R9,
// the root of the node at R10, and those of its children at R11.
#define FIRST_BLOCK \
	SHLQ $5, R8; \
	LEAQ (R8)(R8*2), R9; \
	SHLQ $5, AX; \
	LEAQ (R10)(AX*2), R11; \
	ADDQ AX, R10; \
	LOAD_PRIMES

#define ENTER_BLOCK \
	VMOVUPD (R10), Y12; \
	VMOVUPD (R11), Y11; \
	VMOVUPD 32(R11), Y10; \
	MOVQ DI, SI; \
	MOVQ DX, CX

#define NEXT_BLOCK \
	LEAQ (DI)(R8*4), DI; \
	ADDQ $32, R10; \
	ADDQ $64, R11; \
	DECQ BX

TEXT ·forward4AVX(SB), NOSPLIT, $0-80
	MOVQ a_base+0(FP), DI
	MOVQ stride+24(FP), R8
	MOVQ count+32(FP), DX
	MOVQ blocks+40(FP), BX
	MOVQ roots_base+48(FP), R10
	MOVQ node+72(FP), AX
	FIRST_BLOCK
block:
	ENTER_BLOCK
loop:
	VMOVUPD (SI)(R9*1), Y3
	VMOVUPD (SI)(R8*2), Y2
	VMOVUPD (SI)(R8*1), Y1
	VMOVUPD (SI), Y0
	MULMOD(Y12, Y3, Y4, Y5)
	MULMOD(Y12, Y2, Y6, Y7)
	REDUCE(Y0, Y8)
	VADDPD Y3, Y1, Y9
	VSUBPD Y3, Y1, Y3
	MULMOD(Y11, Y9, Y4, Y5)
	MULMOD(Y10, Y3, Y6, Y7)
	VADDPD Y2, Y0, Y1
	VSUBPD Y2, Y0, Y2
	VADDPD Y9, Y1, Y4
	VSUBPD Y9, Y1, Y5
	VADDPD Y3, Y2, Y6
	VSUBPD Y3, Y2, Y7
	VMOVUPD Y4, (SI)
	VMOVUPD Y5, (SI)(R8*1)
	VMOVUPD Y6, (SI)(R8*2)
	VMOVUPD Y7, (SI)(R9*1)
	ADDQ $32, SI
	DECQ CX
	JNZ loop
	NEXT_BLOCK
	JNZ block
	VZEROUPPER
	RET

TEXT ·inverse4AVX(SB), NOSPLIT, $0-80
	MOVQ a_base+0(FP), DI
	MOVQ stride+24(FP), R8
	MOVQ count+32(FP), DX
	MOVQ blocks+40(FP), BX
	MOVQ roots_base+48(FP), R10
	MOVQ node+72(FP), AX
	FIRST_BLOCK
block:
	ENTER_BLOCK
loop:
	VMOVUPD (SI), Y4
	VMOVUPD (SI)(R8*1), Y5
	VMOVUPD (SI)(R8*2), Y6
	VMOVUPD (SI)(R9*1), Y7
	VSUBPD Y5, Y4, Y1
	VSUBPD Y7, Y6, Y3
	VADDPD Y5, Y4, Y8
	VADDPD Y7, Y6, Y9
	MULMOD(Y11, Y1, Y4, Y5)
	MULMOD(Y10, Y3, Y6, Y7)
	VADDPD Y9, Y8, Y0
	VSUBPD Y9, Y8, Y2
	REDUCE(Y0, Y8)
	MULMOD(Y12, Y2, Y4, Y5)
	VADDPD Y3, Y1, Y9
	VSUBPD Y3, Y1, Y3
	MULMOD(Y12, Y3, Y6, Y7)
	VMOVUPD Y0, (SI)
	VMOVUPD Y9, (SI)(R8*1)
	VMOVUPD Y2, (SI)(R8*2)
	VMOVUPD Y3, (SI)(R9*1)
	ADDQ $32, SI
	DECQ CX
	JNZ loop
	NEXT_BLOCK
	JNZ block
	VZEROUPPER
	RET

TEXT ·multiplyAVX(SB), NOSPLIT, $0-48
	MOVQ a_base+0(FP), DI
	MOVQ a_len+8(FP), CX
	MOVQ b_base+24(FP), SI
	LOAD_PRIMES
loop:
	VMOVUPD (DI), Y0
	VMOVUPD (SI), Y1
	MULMOD(Y1, Y0, Y2, Y3)
	VMOVUPD Y0, (DI)
	ADDQ $32, SI
	ADDQ $32, DI
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

TEXT ·mixAVX(SB), NOSPLIT, $0-112
	MOVQ a_base+0(FP), SI
	MOVQ a_len+8(FP), CX
	MOVQ b_base+24(FP), BX
	LEAQ u+48(FP), AX
	VMOVUPD (AX), Y12
	LEAQ v+80(FP), AX
	VMOVUPD (AX), Y11
	LOAD_PRIMES
loop:
	VMOVUPD (SI), Y0
	VMOVUPD (BX), Y1
	MULMOD(Y12, Y0, Y2, Y3)
	MULMOD(Y11, Y1, Y4, Y5)
	VADDPD Y1, Y0, Y0
	VMOVUPD Y0, (SI)
	ADDQ $32, SI
	ADDQ $32, BX
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

TEXT ·scaleAVX(SB), NOSPLIT, $0-56
	MOVQ result_base+0(FP), DI
	MOVQ result_len+8(FP), CX
	MOVQ a_base+24(FP), SI
	MOVQ w+48(FP), AX
	VMOVUPD (AX), Y12
	LOAD_PRIMES
loop:
	VMOVUPD (SI), Y0
	MULMOD(Y12, Y0, Y2, Y3)
	REDUCE(Y0, Y2)
	VMOVUPD Y0, (DI)
	ADDQ $32, SI
	ADDQ $32, DI
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

TEXT ·spreadAVX(SB), NOSPLIT, $0-48
	MOVQ a_base+0(FP), DI
	MOVQ a_len+8(FP), CX
	MOVQ words_base+24(FP), SI
	LOAD_PRIMES
	BROADCAST(TWO_TO_52, X12, Y12)
	BROADCAST(0x45f0000000000000, X11, Y11) // 2^96, whose low bits count in units of 2^44
	BROADCAST(0xfffffffffff, X10, Y10)
loop:
	VPBROADCASTQ (SI), Y0
	VPBROADCASTQ 3(SI), Y1
	VPAND Y10, Y0, Y0
	VPSRLQ $20, Y1, Y1
	VPOR Y12, Y0, Y0
	VPOR Y11, Y1, Y1
	VSUBPD Y12, Y0, Y0
	VSUBPD Y11, Y1, Y1
	REDUCE(Y1, Y2)
	VADDPD Y1, Y0, Y0
	VMOVUPD Y0, (DI)
	ADDQ $11, SI
	ADDQ $32, DI
	DECQ CX
	JNZ loop
	VZEROUPPER
	RET

// COLUMNS adds a residue to R14, and its products with the limbs of its cofactor to R9:R8, R11:R10 and R13:R12.
#define COLUMNS(lane) \
	MOVQ (8*lane)(SI), DX; \
	ADDQ DX, R14; \
	MULXQ (24*lane)(BX), AX, CX; \
	ADDQ AX, R8; \
	ADCQ CX, R9; \
	MULXQ (24*lane+8)(BX), AX, CX; \
	ADDQ AX, R10; \
	ADCQ CX, R11; \
	MULXQ (24*lane+16)(BX), AX, CX; \
	ADDQ AX, R12; \
	ADCQ CX, R13

TEXT ·gatherAVX(SB), NOSPLIT, $8-104
	MOVQ a_base+24(FP), SI
	MOVQ a_len+32(FP), CX
	LEAQ weights+48(FP), AX
	VMOVUPD (AX), Y12
	LOAD_PRIMES
	BROADCAST(TWO_TO_52, X11, Y11)
	VADDPD PRIMES, Y11, Y10
weigh:
	VMOVUPD (SI), Y0
	MULMOD(Y12, Y0, Y2, Y3)
	VADDPD Y10, Y0, Y0
	VPXOR Y11, Y0, Y0
	VMOVUPD Y0, (SI)
	ADDQ $32, SI
	DECQ CX
	JNZ weigh
	VZEROUPPER

	MOVQ SI, end-8(SP)
	MOVQ words_base+0(FP), DI
	MOVQ a_base+24(FP), SI
	MOVQ b+80(FP), BX
	XORL R8, R8
	XORL R9, R9
loop:
	XORL R10, R10
	XORL R11, R11
	XORL R12, R12
	XORL R13, R13
	MOVQ $(1<<48), R14
	COLUMNS(0)
	COLUMNS(1)
	COLUMNS(2)
	COLUMNS(3)
	SHRQ $49, R14
	SHLQ $5, R14
	ADDQ R10, R9
	ADCQ R11, R12
	ADCQ $0, R13
	ADDQ (basis_multiples)(BX)(R14*1), R8
	ADCQ (basis_multiples+8)(BX)(R14*1), R9
	ADCQ (basis_multiples+16)(BX)(R14*1), R12
	ADCQ (basis_multiples+24)(BX)(R14*1), R13

	// Eleven bytes of R13:R12:R9:R8 go out, and the rest is carried in R9:R8.
	MOVQ R8, (DI)
	MOVW R9, 8(DI)
	SHRQ $16, R9
	MOVB R9, 10(DI)
	SHRQ $8, R9
	MOVQ R12, R8
	SHLQ $40, R8
	ORQ R9, R8
	SHRQ $24, R12
	SHLQ $40, R13
	LEAQ (R12)(R13*1), R9
	ADDQ $11, DI
	ADDQ $32, SI
	CMPQ SI, end-8(SP)
	JNE loop
	MOVQ R8, carryLow+88(FP)
	MOVQ R9, carryHigh+96(FP)
	RET
